package dev.dutybot.app.logging;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Sets up java.util.logging, which System.Logger and SLF4J both write to. */
public final class Logs {
    /** Held here because java.util.logging forgets the level of a logger that nobody refers to. */
    private static final List<Logger> TUNED = new ArrayList<>();

    private Logs() {}

    /**
     * Logs to standard error. Call it first thing in {@code main}, and again once the secrets are known: only the
     * first use of logging in a JVM can keep the log open during shutdown.
     */
    public static void install(Collection<String> secrets) {
        System.setProperty("java.util.logging.manager", OpenUntilExit.class.getName());
        System.setProperty("org.jooq.no-logo", "true");
        System.setProperty("org.jooq.no-tips", "true");
        install(secrets, System.err);
    }

    static synchronized void install(Collection<String> secrets, PrintStream out) {
        Logger root = Logger.getLogger("");
        for (Handler handler : root.getHandlers()) {
            root.removeHandler(handler);
        }
        Handler lines = new Lines(out);
        lines.setFormatter(new LineFormat(new Secrets(secrets)));
        root.addHandler(lines);
        root.setLevel(Level.WARNING);
        TUNED.clear();
        tune("dev.dutybot", Level.INFO);
        // These warn about what reaches our own code as an exception anyway.
        tune("com.zaxxer.hikari", Level.SEVERE);
        // A damaged workbook is reported to whoever sent it.
        tune("org.apache.poi", Level.OFF);
        tune("org.flywaydb", Level.OFF);
        tune("com.github.kagkarlsson", Level.OFF);
        tune("org.jooq.impl.DefaultExecuteContext.logVersionSupport", Level.OFF);
        // Warns about the serialization filter at every start; Duty deserializes no Java objects.
        tune("io.helidon.common.SerializationConfig", Level.SEVERE);
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, failure) -> root.log(Level.SEVERE, "Thread " + thread.getName() + " failed", failure));
    }

    /** Leaves only warnings and errors. */
    public static synchronized void hush() {
        tune("dev.dutybot", Level.WARNING);
    }

    private static void tune(String name, Level level) {
        Logger logger = Logger.getLogger(name);
        logger.setLevel(level);
        TUNED.add(logger);
    }

    /** The JDK's own shutdown hook removes every handler, which would lose whatever a clean shutdown logs. */
    public static final class OpenUntilExit extends LogManager {
        @Override
        public void reset() {
            // Lines flushes each event, so there is nothing to close.
        }
    }

    private static final class Lines extends Handler {
        private final PrintStream out;

        Lines(PrintStream out) {
            this.out = out;
        }

        @Override
        public void publish(LogRecord event) {
            out.println(getFormatter().format(event));
            flush();
        }

        @Override
        public void flush() {
            out.flush();
        }

        @Override
        public void close() {
            flush();
        }
    }
}
