package dev.dutybot.web.outgoing;

/** Its message names the cause, and never the address: that may hold a secret. */
public final class DownloadFailure extends Exception {
    private static final long serialVersionUID = 1L;

    DownloadFailure(String cause) {
        super(cause, null, false, false);
    }
}
