package dev.dutybot.importer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs any bytes as the only sheet of an otherwise sound workbook. */
final class SheetParts {
    private static final String MAIN = " xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
    private static final String TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String LINKS =
            "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">";

    private SheetParts() {}

    static byte[] workbook(byte[] sheet) throws IOException {
        return workbook(sheet, new byte[0], 0, new byte[0]);
    }

    /** The middle is repeated as it is packed, so the sheet may be larger than the heap. */
    static byte[] workbook(byte[] head, byte[] middle, int times, byte[] tail) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            zip.setLevel(1);
            part(
                    zip,
                    "[Content_Types].xml",
                    "<Types xmlns=\"http://schemas.openxmlformats.org/package/2006/content-types\"/>");
            part(zip, "_rels/.rels", LINKS + link("officeDocument", "xl/workbook.xml") + "</Relationships>");
            part(
                    zip,
                    "xl/workbook.xml",
                    "<workbook" + MAIN + " xmlns:r=\"" + TYPES
                            + "\"><sheets><sheet name=\"Roster\" sheetId=\"1\" r:id=\"worksheet\"/></sheets></workbook>");
            part(
                    zip,
                    "xl/_rels/workbook.xml.rels",
                    LINKS + link("worksheet", "worksheets/sheet1.xml") + link("styles", "styles.xml")
                            + link("sharedStrings", "sharedStrings.xml") + "</Relationships>");
            part(
                    zip,
                    "xl/styles.xml",
                    "<styleSheet" + MAIN
                            + "><cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"14\"/></cellXfs></styleSheet>");
            part(zip, "xl/sharedStrings.xml", "<sst" + MAIN + "><si><t>Name</t></si><si><t>duty</t></si></sst>");
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            zip.write(head);
            for (int i = 0; i < times; i++) {
                zip.write(middle);
            }
            zip.write(tail);
        }
        return file.toByteArray();
    }

    private static String link(String type, String target) {
        return "<Relationship Id=\"" + type + "\" Type=\"" + TYPES + "/" + type + "\" Target=\"" + target + "\"/>";
    }

    private static void part(ZipOutputStream zip, String name, String xml) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(xml.getBytes(UTF_8));
    }
}
