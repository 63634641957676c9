package dev.dutybot.importer.reading;

/** Almost any bytes decode as Windows-1251. This tells real Cyrillic from what another code page turns into. */
final class CyrillicText {
    /** What the marks and commonest letters of DOS Cyrillic, and UTF-8's continuation bytes, turn into. */
    private static final String STRAY = "ЂЃ‚ѓ†‡‰ЉЊЌЋЏђљњќћџ¤¦¬¥ҐЎЈ";

    private CyrillicText() {}

    static boolean isPlausible(CharSequence text) {
        int sound = 0;
        int odd = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isRussian(c)) {
                char before = i > 0 ? text.charAt(i - 1) : ' ';
                char after = i + 1 < text.length() ? text.charAt(i + 1) : ' ';
                // Western text comes out as "Mьller", and KOI8-R as "бООБ".
                boolean swappedCase = isRussian(before) && Character.isLowerCase(before) && Character.isUpperCase(c);
                if (isLatin(before) || isLatin(after) || swappedCase) {
                    odd++;
                } else if (isRussian(before) ? Character.isLowerCase(c) : Character.isUpperCase(c)) {
                    sound++;
                }
            } else if (c > 0x7F && STRAY.indexOf(c) >= 0) {
                odd += 2;
            }
        }
        return odd * 2 <= sound;
    }

    private static boolean isRussian(char c) {
        return (c >= 'А' && c <= 'я') || c == 'ё' || c == 'Ё';
    }

    private static boolean isLatin(char c) {
        return c < 0x80 && Character.isLetter(c);
    }
}
