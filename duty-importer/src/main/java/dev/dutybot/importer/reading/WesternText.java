package dev.dutybot.importer.reading;

/** Tells Western text in Windows-1252, whose accents are scattered among plain letters, from other code pages. */
final class WesternText {
    /** What Polish, Czech and Turkish letters, and the DOS and Mac code pages, turn into inside a word. */
    private static final String STRAY = "¹³¾¼£¥¯¿±¶ÐðÞþŸƒ†‡ˆ‰‚„¤¦¨¬¸";

    private WesternText() {}

    static boolean isPlausible(CharSequence text) {
        int sound = 0;
        int odd = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            char before = i > 0 ? text.charAt(i - 1) : ' ';
            char after = i + 1 < text.length() ? text.charAt(i + 1) : ' ';
            if (c < 0x80) {
                continue;
            }
            if (STRAY.indexOf(c) >= 0 && Character.isLetter(after) && (isPlain(before) || "£¥¯".indexOf(c) >= 0)) {
                return false;
            }
            boolean spacedOut = before == ' '
                    && after == ' '
                    && i > 1
                    && i + 2 < text.length()
                    && isPlain(text.charAt(i - 2))
                    && isPlain(text.charAt(i + 2))
                    && (i + 3 == text.length() || !isPlain(text.charAt(i + 3)));
            if (Character.isLetter(c) && (isPlain(before) || isPlain(after) || spacedOut)) {
                sound++;
            } else if (Character.isLetter(c) && c != 'à') {
                odd++;
            }
        }
        return sound > 0 && odd * 4 <= sound;
    }

    private static boolean isPlain(char c) {
        return c < 0x80 && Character.isLetter(c);
    }
}
