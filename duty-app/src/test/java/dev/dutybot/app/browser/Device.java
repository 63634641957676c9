package dev.dutybot.app.browser;

/** A screen and a theme. */
public enum Device {
    PHONE_LIGHT(true, false),
    PHONE_DARK(true, true),
    DESKTOP_LIGHT(false, false),
    DESKTOP_DARK(false, true);

    final boolean phone;
    final boolean dark;

    Device(boolean phone, boolean dark) {
        this.phone = phone;
        this.dark = dark;
    }

    /** The theme parameters of a Telegram client, with its faint hints. */
    String theme() {
        return dark ? """
                {"bg_color":"#17212b","secondary_bg_color":"#0e1621","text_color":"#f5f5f5","hint_color":"#708499",\
                "button_color":"#5288c1","button_text_color":"#ffffff"}""" : """
                {"bg_color":"#ffffff","secondary_bg_color":"#efeff3","text_color":"#000000","hint_color":"#999999",\
                "button_color":"#2481cc","button_text_color":"#ffffff"}""";
    }
}
