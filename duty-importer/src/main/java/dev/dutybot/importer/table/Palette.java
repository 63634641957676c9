package dev.dutybot.importer.table;

import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The colours that Excel names by a number or as a shade of another, after ECMA-376 part 1, 18.8.27 and 18.8.19. */
final class Palette {
    /** The first number that a workbook's own palette can change. Those below repeat the next eight. */
    static final int FIRST = 8;

    private static final int[] STANDARD =
            Stream.of("""
                    000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF 800000 008000 000080 808000 800080 008080
                    C0C0C0 808080 9999FF 993366 FFFFCC CCFFFF 660066 FF8080 0066CC CCCCFF 000080 FF00FF FFFF00 00FFFF
                    800080 800000 008080 0000FF 00CCFF CCFFFF CCFFCC FFFF99 99CCFF FF99CC CC99FF FFCC99 3366FF 33CCCC
                    99CC00 FFCC00 FF9900 FF6600 666699 969696 003366 339966 003300 333300 993300 993366 333399 333333
                    """.strip().split("\\s+", -1)).mapToInt(Fills::parse).toArray();

    private Palette() {}

    static int standard(int number) {
        int index = number < FIRST ? number : number - FIRST;
        return index < STANDARD.length ? STANDARD[index] : Fills.NONE;
    }

    /** A tint of 1 gives white and -1 black. With hue and saturation kept, each channel moves as the lightness does. */
    static int tinted(int rgb, double tint) {
        int[] channels = {rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF};
        double light = (IntStream.of(channels).max().orElseThrow()
                        + IntStream.of(channels).min().orElseThrow())
                / 510.0;
        double shifted = tint < 0 ? light * (1 + tint) : light * (1 - tint) + tint;
        double room = 1 - Math.abs(2 * light - 1);
        double scale = room == 0 ? 0 : (1 - Math.abs(2 * shifted - 1)) / room;
        int result = 0;
        for (int channel : channels) {
            long value = Math.round(255 * shifted + (channel - 255 * light) * scale);
            result = result << 8 | (int) Math.max(0, Math.min(255, value));
        }
        return result;
    }
}
