package dev.dutybot.web.http;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import io.github.bucket4j.TimeMeter;
import java.net.InetAddress;
import java.time.Clock;
import java.time.Duration;
import java.util.HexFormat;
import java.util.concurrent.TimeUnit;

/** Lets each caller make so many requests a minute, counted in this process. A limit of 0 is none. */
final class Throttle {
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final int MOST_CALLERS = 20_000;

    private final int perMinute;
    private final TimeMeter time;
    private final Cache<Object, Bucket> buckets =
            Caffeine.newBuilder().maximumSize(MOST_CALLERS).build();

    Throttle(int perMinute, Clock clock) {
        this.perMinute = perMinute;
        this.time = new TimeMeter() {
            @Override
            public long currentTimeNanos() {
                return TimeUnit.MILLISECONDS.toNanos(clock.millis());
            }

            @Override
            public boolean isWallClockBased() {
                return true;
            }
        };
    }

    /** One IPv6 customer holds a whole /64, so that is one caller. */
    void countAddress(InetAddress address) {
        byte[] bytes = address.getAddress();
        count(HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 8)));
    }

    void count(Object caller) {
        if (perMinute == 0) {
            return;
        }
        ConsumptionProbe probe = buckets.get(caller, key -> bucket()).tryConsumeAndReturnRemaining(1);
        if (!probe.isConsumed()) {
            long seconds = Math.ceilDiv(probe.getNanosToWaitForRefill(), TimeUnit.SECONDS.toNanos(1));
            throw HttpFailure.later(429, "rate_limited", "Too many requests. Try again in " + seconds + " s.", seconds);
        }
    }

    private Bucket bucket() {
        return Bucket.builder()
                .addLimit(limit -> limit.capacity(perMinute).refillGreedy(perMinute, MINUTE))
                .withCustomTimePrecision(time)
                .build();
    }
}
