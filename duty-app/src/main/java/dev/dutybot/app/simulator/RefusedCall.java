package dev.dutybot.app.simulator;

/**
 * A call that did not succeed.
 *
 * @param method the name as Telegram's documentation spells it
 * @param chatId the chat that the call named, or 0
 * @param code the HTTP status, or 0 where no answer was given
 * @param injected whether a {@link Fault} caused it, and not one of Telegram's rules
 */
public record RefusedCall(String method, long chatId, int code, String description, boolean injected) {}
