package dev.dutybot.app.logging;

import static java.util.Objects.requireNonNullElse;

import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.logging.Formatter;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.regex.Pattern;

/** An event as one line, so that users' text cannot forge another. A failure shows its causes and where it arose. */
final class LineFormat extends Formatter {
    private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");
    private static final int MOST_CAUSES = 8;

    private final Secrets secrets;

    LineFormat(Secrets secrets) {
        this.secrets = secrets;
    }

    @Override
    public String format(LogRecord event) {
        String source = requireNonNullElse(event.getLoggerName(), "");
        StringBuilder text = new StringBuilder(String.valueOf(formatMessage(event)));
        Throwable cause = event.getThrown();
        for (int depth = 0; cause != null && depth < MOST_CAUSES; depth++) {
            text.append(depth == 0 ? ": " : "; caused by ").append(cause).append(origin(cause));
            cause = cause.getCause();
        }
        return event.getInstant().truncatedTo(ChronoUnit.SECONDS) + " "
                + (event.getLevel().equals(Level.SEVERE)
                        ? "ERROR"
                        : event.getLevel().getName())
                + (source.isEmpty() ? "" : " " + source.substring(source.lastIndexOf('.') + 1)) + ": "
                + BREAKS.matcher(secrets.mask(text.toString())).replaceAll(" ");
    }

    private static String origin(Throwable failure) {
        return Arrays.stream(failure.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("dev.dutybot."))
                .findFirst()
                .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                .orElse("");
    }
}
