package dev.dutybot.core.schedule;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The formats in which a schedule can be written. */
public enum FileFormat {
    /** The duty-schedule format. */
    JSON("application/json"),
    /** A grid of people by days, in UTF-8. */
    CSV("text/csv; charset=utf-8"),
    /** The same grid as a workbook, in colour. */
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    /** A calendar with an event for each entry. */
    ICS("text/calendar; charset=utf-8");

    private final String mediaType;

    FileFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    /**
     * {@return the format that has this file extension, in any letter case}
     *
     * @param extension without the dot
     */
    public static Optional<FileFormat> ofExtension(String extension) {
        return Stream.of(values())
                .filter(it -> it.name().equalsIgnoreCase(extension))
                .findFirst();
    }

    /** {@return the file extension, without the dot} */
    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** {@return the value for a {@code Content-Type} header} */
    public String mediaType() {
        return mediaType;
    }
}
