package dev.dutybot.importer.table;

import dev.dutybot.importer.reading.Findings;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A file of named sheets: XLSX, XLS or ODS. */
public interface Workbook {
    /**
     * A sheet, before it is read.
     *
     * @param index its place among the tabs
     */
    record Tab(String name, boolean hidden, int index) {}

    /** Such as {@code xlsx}. */
    String format();

    List<Tab> tabs();

    Sheet read(Tab tab);

    /** Opens a zip file, which may be of either kind. */
    static Workbook zipped(byte[] file, Findings findings) {
        Archive archive = new Archive(file, findings);
        if (archive.has("xl/workbook.bin")) {
            throw findings.refuse(Message.UNSUPPORTED_XLS, Place.FILE);
        }
        return archive.has("content.xml") && archive.has("mimetype")
                ? new OdsWorkbook(archive, findings)
                : new XlsxWorkbook(archive, findings);
    }

    /** Opens a file in the container of the old Office formats. */
    static Workbook compound(byte[] file, Findings findings) {
        // An encrypted XLSX is kept in that container too, under this name.
        if (new String(file, StandardCharsets.UTF_16LE).contains("EncryptedPackage")) {
            throw findings.refuse(Message.ENCRYPTED_WORKBOOK, Place.FILE);
        }
        try {
            return new XlsWorkbook(file, findings);
        } catch (NoClassDefFoundError | IllegalAccessError withoutPoi) {
            throw findings.refuse(Message.XLS_NEEDS_POI, Place.FILE);
        }
    }
}
