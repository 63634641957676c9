package dev.dutybot.telegram.delivery;

import dev.dutybot.core.StorageAway;
import dev.dutybot.telegram.api.ApiFailure;
import java.lang.System.Logger.Level;
import java.util.concurrent.atomic.AtomicBoolean;

/** Logs a lasting trouble once when it begins and once when it ends, however often it is met in between. */
final class Trouble {
    private static final System.Logger LOG = System.getLogger(Trouble.class.getName());

    private final String activity;
    private final AtomicBoolean ongoing = new AtomicBoolean();

    Trouble(String activity) {
        this.activity = activity;
    }

    void met(RuntimeException failure) {
        if (ongoing.getAndSet(true)) {
            return;
        }
        if (failure instanceof StorageAway || failure instanceof ApiFailure) {
            LOG.log(Level.WARNING, activity + " is held up and will be retried. " + failure.getMessage());
        } else {
            LOG.log(Level.ERROR, activity + " failed and will be retried", failure);
        }
    }

    void over() {
        if (ongoing.getAndSet(false)) {
            LOG.log(Level.INFO, activity + " works again");
        }
    }
}
