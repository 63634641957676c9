package dev.dutybot.core.messaging;

import java.time.Duration;

/** The port to the figures that an operator watches the bot by. */
public interface BotMeters {

    /** From an update's arrival to the commit of its change and replies. */
    void handled(Duration took);

    /** From a reply's commit to Telegram taking it. */
    void replied(Duration took);

    /** The kind is one of a small, fixed set of words. */
    void telegramFailed(String kind);
}
