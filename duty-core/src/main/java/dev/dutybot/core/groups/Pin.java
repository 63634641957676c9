package dev.dutybot.core.groups;

import dev.dutybot.core.roster.OnDuty;
import dev.dutybot.core.roster.Stretch;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a group shows, as far as Telegram has confirmed it.
 *
 * @param message the duty message; null when one has to be posted
 * @param nextHandover when the first of those that the text names as next comes on duty
 * @param stale an earlier message that is still pinned
 */
public record Pin(
        @Nullable Integer message,
        String text,
        @Nullable Instant nextHandover,
        Hold hold,
        @Nullable Integer stale) {
    public static final Pin NONE = new Pin(null, "", null, Hold.DENIED, null);

    /** Whether the message is pinned. */
    public enum Hold {
        TO_PIN,
        TO_PIN_RINGING,
        PINNED,
        DENIED
    }

    /** One call to Telegram. */
    public enum Step {
        UNPIN_STALE,
        POST,
        POST_HANDOVER,
        EDIT,
        PIN
    }

    /** The next step towards showing the text. However many handovers were missed, one message catches up. */
    public Optional<Step> stepTowards(String wanted, OnDuty onDuty) {
        boolean handover = nextHandover != null
                && onDuty.current().stream().anyMatch(it -> !it.start().isBefore(nextHandover));
        if (message == null || handover) {
            return Optional.of(stale != null ? Step.UNPIN_STALE : handover ? Step.POST_HANDOVER : Step.POST);
        }
        if (!text.equals(wanted)) {
            return Optional.of(Step.EDIT);
        }
        if (hold == Hold.TO_PIN || hold == Hold.TO_PIN_RINGING) {
            return Optional.of(Step.PIN);
        }
        return stale == null ? Optional.empty() : Optional.of(Step.UNPIN_STALE);
    }

    /** Another message is wanted in place of this one. */
    public Pin retired() {
        return new Pin(null, "", null, Hold.DENIED, message == null || hold == Hold.DENIED ? stale : message);
    }

    /** The message no longer exists. */
    public Pin lost() {
        return new Pin(null, "", null, Hold.DENIED, stale);
    }

    /** Recording the same message again, after a commit whose answer was lost, must not make it stale. */
    public Pin posted(int id, boolean ringing) {
        if (message != null && message == id) {
            return this;
        }
        return new Pin(id, "", null, ringing ? Hold.TO_PIN_RINGING : Hold.TO_PIN, retired().stale);
    }

    public Pin showing(String shown, OnDuty onDuty) {
        Instant next = onDuty.next().stream()
                .map(Stretch::start)
                .min(Comparator.naturalOrder())
                .orElse(null);
        return new Pin(message, shown, next, hold, stale);
    }

    public Pin with(Hold other) {
        return new Pin(message, text, nextHandover, other, stale);
    }

    public Pin withoutStale() {
        return new Pin(message, text, nextHandover, hold, null);
    }
}
