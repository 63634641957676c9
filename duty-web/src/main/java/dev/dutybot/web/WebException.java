package dev.dutybot.web;

import org.jspecify.annotations.Nullable;

/** The server cannot start. The message is one line for the operator. */
public final class WebException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    WebException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
