package dev.dutybot.web.miniapp;

/** The Mini App, at {@code /app}. */
public final class MiniApp {
    private MiniApp() {}

    /** Telegram's login button is a frame, and the one thing that may come from another host. */
    public static Page page(boolean loginWidget) {
        return new Page(
                "app",
                Page.OWN_HOST_ONLY
                        + (loginWidget ? "; frame-src https://oauth.telegram.org" : "")
                        + "; frame-ancestors 'self' https://web.telegram.org https://webk.telegram.org"
                        + " https://weba.telegram.org https://webz.telegram.org");
    }
}
