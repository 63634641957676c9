package dev.dutybot.app.settings;

import java.net.URI;
import java.util.Optional;

/** Where the holiday calendar is. The address may hold a secret. */
public record HolidaySettings(Optional<URI> url) {
    static HolidaySettings from(Values values) {
        return new HolidaySettings(values.parsed(
                "EXTERNAL_CALENDAR_ICS_URL",
                "an address that starts with https://, http:// or webcal://",
                text -> Values.parseUrl(text.replaceFirst("(?i)^webcals?://", "https://"))));
    }

    @Override
    public String toString() {
        return "HolidaySettings[" + (url.isPresent() ? "set" : "unset") + "]";
    }
}
