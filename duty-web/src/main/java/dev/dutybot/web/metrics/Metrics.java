package dev.dutybot.web.metrics;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.messaging.BotMeters;
import dev.dutybot.core.messaging.Upkeep;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Role;
import dev.dutybot.web.http.Api;
import dev.dutybot.web.http.Area;
import dev.dutybot.web.http.Endpoints;
import dev.dutybot.web.http.Reply;
import io.prometheus.metrics.core.metrics.Counter;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Duration;
import java.util.List;

/** This instance's figures, and the queues that all instances share. No label holds anything of a team's. */
public final class Metrics implements Area, BotMeters, Api.Timing {
    private static final double[] SECONDS = {0.001, 0.005, 0.01, 0.03, 0.075, 0.15, 0.5, 1, 2, 5, 15, 60};

    private final PrometheusRegistry registry = new PrometheusRegistry();
    private final Histogram requests =
            histogram("duty_http_request_seconds", "Time to answer an API request", "method", "route", "status");
    private final Histogram updates = histogram("duty_update_seconds", "From an update's arrival to its being handled");
    private final Histogram replies =
            histogram("duty_reply_seconds", "From a reply's being queued to Telegram taking it");
    private final Counter errors = Counter.builder()
            .name("duty_telegram_errors_total")
            .help("Calls to Telegram that failed")
            .labelNames("kind")
            .withoutExemplars()
            .register(registry);

    private final Access access;

    public Metrics(Upkeep upkeep, Access access, Clock clock) {
        this.access = access;
        queues(upkeep, "duty_queue_depth", "Rows in a queue", Upkeep.Backlog::count);
        queues(
                upkeep,
                "duty_queue_age_seconds",
                "The age of a queue's oldest row",
                it -> it.age(clock.instant()).toMillis() / 1e3);
        for (String kind : List.of("transient", "too_many_requests")) {
            errors.initLabelValues(kind);
        }
    }

    @Override
    public void addTo(Endpoints routes) {
        routes.get("/metrics", Role.ADMIN, call -> {
            if (access.require(call.actor(), call.team(), Role.ADMIN).tenancy().signedUp()) {
                throw Refusal.NOT_OWNER.with();
            }
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            try {
                PrometheusTextFormatWriter.create().write(text, registry.scrape());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return Reply.of(PrometheusTextFormatWriter.CONTENT_TYPE, text.toByteArray());
        });
    }

    @Override
    public void answered(Endpoints.Endpoint endpoint, int status, long nanos) {
        requests.labelValues(endpoint.method().text(), endpoint.path(), String.valueOf(status))
                .observe(nanos / 1e9);
    }

    @Override
    public void handled(Duration took) {
        updates.observe(took.toNanos() / 1e9);
    }

    @Override
    public void replied(Duration took) {
        replies.observe(took.toNanos() / 1e9);
    }

    @Override
    public void telegramFailed(String kind) {
        errors.labelValues(kind).inc();
    }

    private Histogram histogram(String name, String help, String... labels) {
        return Histogram.builder()
                .name(name)
                .help(help)
                .labelNames(labels)
                .classicOnly()
                .classicUpperBounds(SECONDS)
                .withoutExemplars()
                .register(registry);
    }

    private void queues(
            Upkeep upkeep, String name, String help, java.util.function.ToDoubleFunction<Upkeep.Backlog> figure) {
        GaugeWithCallback.builder()
                .name(name)
                .help(help)
                .labelNames("queue")
                .callback(gauge -> {
                    gauge.call(figure.applyAsDouble(upkeep.inbox()), "inbox");
                    gauge.call(figure.applyAsDouble(upkeep.outbox()), "outbox");
                    gauge.call(figure.applyAsDouble(upkeep.setAside()), "set_aside");
                    gauge.call(figure.applyAsDouble(upkeep.notices()), "notices");
                })
                .register(registry);
    }
}
