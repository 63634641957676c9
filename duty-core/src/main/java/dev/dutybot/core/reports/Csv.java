package dev.dutybot.core.reports;

/** Writes CSV for spreadsheets. */
public final class Csv {
    /** The byte order mark, by which Excel knows UTF-8. */
    public static final String MARK = "\uFEFF";

    private Csv() {}

    /** An apostrophe keeps a spreadsheet from reading a formula or a number, also where it cuts cells at semicolons. */
    public static String text(String value) {
        String text = value.replaceAll("^(?=\\P{L})|(?<=;)(?=[\\s\"]*[-=+@])", "'");
        return '"' + text.replace("\"", "\"\"") + '"';
    }
}
