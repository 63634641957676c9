package dev.dutybot.importer.table;

import dev.dutybot.importer.reading.Findings;
import dev.dutybot.importer.reading.Limits;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BlankRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.ContinueRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FontRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.MulBlankRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.PaletteRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.common.FormatRun;
import org.apache.poi.hssf.record.common.UnicodeString;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/**
 * A workbook of Excel 97 to 2003. POI decodes one record at a time, and only those that matter: its model of a whole
 * workbook would not fit a small heap. This is the only class that needs POI.
 */
final class XlsWorkbook implements Workbook {
    private static final int BIFF_8 = 0x0600;
    private static final int HEADER_BYTES = 512;

    /** No font has the number 4, so those after it are counted one too high. */
    private static final int MISSING_FONT = 4;

    private final Findings findings;
    private final Cells cells;
    private final byte[] stream;
    private final List<Tab> tabs = new ArrayList<>();
    private final List<Integer> offsets = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<Boolean> struckFonts = new ArrayList<>();
    private final Map<Integer, NumberStyle> formats = new HashMap<>();
    private final List<CellStyle> styles = new ArrayList<>();
    private LocalDate epoch = Cells.EPOCH_1900;
    private long bytesRead;

    XlsWorkbook(byte[] file, Findings findings) {
        this.findings = findings;
        this.cells = new Cells(findings);
        try {
            this.stream = workbookStream(file);
            readGlobals(records(0));
        } catch (IOException | RuntimeException e) {
            throw refusal(e);
        }
    }

    /** POI reports a damaged file with many kinds of exception. */
    private Findings.Refusal refusal(Exception cause) {
        return cause instanceof Findings.Refusal own ? own : findings.refuse(Message.DAMAGED_WORKBOOK, Place.FILE);
    }

    private byte[] workbookStream(byte[] file) throws IOException {
        // POI sets aside as much memory as the header's count of allocation tables implies.
        ByteBuffer header = ByteBuffer.wrap(file, 0, HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        long sector = 1L << (header.getChar(30) == 12 ? 12 : 9);
        if ((Integer.toUnsignedLong(header.getInt(44)) - 2) * sector * sector / 4 > file.length) {
            throw findings.refuse(Message.DAMAGED_WORKBOOK, Place.FILE);
        }
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(file))) {
            if (!container.getRoot().hasEntryCaseInsensitive("Workbook")) {
                boolean older = container.getRoot().hasEntryCaseInsensitive("Book");
                throw findings.refuse(older ? Message.UNSUPPORTED_XLS : Message.UNSUPPORTED_OFFICE, Place.FILE);
            }
            try (InputStream workbook = container.createDocumentInputStream("Workbook")) {
                return workbook.readNBytes(file.length);
            }
        }
    }

    private RecordInputStream records(int offset) {
        RecordInputStream in = new RecordInputStream(new ByteArrayInputStream(stream, offset, stream.length - offset));
        if (next(in) != BOFRecord.sid) {
            throw findings.refuse(Message.DAMAGED_WORKBOOK, Place.FILE);
        }
        if (in.readUShort() != BIFF_8 && offset == 0) {
            throw findings.refuse(Message.UNSUPPORTED_XLS, Place.FILE);
        }
        in.readRemainder();
        return in;
    }

    /** The type of the next record. Sheets that claim the same bytes would be read over and over, so bytes are counted. */
    private short next(RecordInputStream in) {
        if (!in.hasNextRecord() || bytesRead > 2L * stream.length) {
            throw findings.refuse(Message.DAMAGED_WORKBOOK, Place.FILE);
        }
        in.nextRecord();
        bytesRead += 4 + in.remaining();
        return in.getSid();
    }

    private void readGlobals(RecordInputStream in) {
        List<ExtendedFormatRecord> cellFormats = new ArrayList<>();
        PaletteRecord palette = new PaletteRecord();
        for (short type = next(in); type != EOFRecord.sid; type = next(in)) {
            switch (type) {
                case FilePassRecord.sid -> throw findings.refuse(Message.ENCRYPTED_WORKBOOK, Place.FILE);
                case DateWindow1904Record.sid -> epoch = in.readShort() == 1 ? Cells.EPOCH_1904 : Cells.EPOCH_1900;
                case FontRecord.sid -> struckFonts.add(new FontRecord(in).isStruckout());
                case FormatRecord.sid -> {
                    FormatRecord format = new FormatRecord(in);
                    formats.put(format.getIndexCode(), NumberStyle.of(format.getFormatString()));
                }
                case ExtendedFormatRecord.sid -> cellFormats.add(new ExtendedFormatRecord(in));
                case PaletteRecord.sid -> palette = new PaletteRecord(in);
                case BoundSheetRecord.sid -> addTab(new BoundSheetRecord(in));
                case SSTRecord.sid -> readStrings(in);
                default -> {}
            }
            in.readRemainder();
        }
        for (ExtendedFormatRecord format : cellFormats) {
            byte[] rgb = format.getAdtlFillPattern() == 0 ? null : palette.getColor(format.getFillForeground());
            styles.add(new CellStyle(
                    formats.getOrDefault((int) format.getFormatIndex(), NumberStyle.builtIn(format.getFormatIndex())),
                    isStruck(format.getFontIndex()),
                    rgb == null ? Fills.NONE : Fills.parse(HexFormat.of().formatHex(rgb))));
        }
    }

    private boolean isStruck(int font) {
        int index = font > MISSING_FONT ? font - 1 : font;
        return index >= 0 && index < struckFonts.size() && struckFonts.get(index);
    }

    private void addTab(BoundSheetRecord sheet) {
        if (tabs.size() == Limits.SHEETS) {
            throw findings.refuse(Message.TOO_MANY_SHEETS, Place.FILE, Limits.SHEETS);
        }
        tabs.add(new Tab(cells.share(sheet.getSheetname()), sheet.isHidden() || sheet.isVeryHidden(), tabs.size()));
        offsets.add(sheet.getPositionOfBof());
    }

    /** The count is not trusted: the strings end where their bytes do. */
    private void readStrings(RecordInputStream in) {
        in.readInt();
        int count = in.readInt();
        while (strings.size() < count
                && (in.remaining() > 0 || (in.hasNextRecord() && in.getNextSid() == ContinueRecord.sid))) {
            if (strings.size() == Limits.CELLS) {
                throw findings.refuse(Message.TOO_MANY_CELLS, Place.FILE, Limits.CELLS);
            }
            UnicodeString string = new UnicodeString(in);
            String whole = string.getString();
            RichText text = new RichText();
            int from = 0;
            boolean struck = false;
            for (int i = 0; i < string.getFormatRunCount(); i++) {
                FormatRun run = string.getFormatRun(i);
                int to = Math.max(from, Math.min(run.getCharacterPos(), whole.length()));
                text.append(whole.substring(from, to), struck);
                // Text before the first run is in the cell's own font.
                text.append(i == 0 ? RichText.END_OF_CELL_FONT : "", struck);
                from = to;
                struck = isStruck(run.getFontIndex());
            }
            text.append(whole.substring(from), struck);
            strings.add(cells.share(text.toString()));
        }
    }

    @Override
    public String format() {
        return "xls";
    }

    @Override
    public List<Tab> tabs() {
        return List.copyOf(tabs);
    }

    @Override
    public Sheet read(Tab tab) {
        BitSet hidden = new BitSet();
        try {
            RecordInputStream in = records(offsets.get(tab.index()));
            List<CellRangeAddress> merges = new ArrayList<>();
            FormulaRecord awaitsText = null;
            // A chart on the sheet is a stream of its own inside it, with cells that are not the sheet's.
            for (int depth = 1; depth > 0; in.readRemainder()) {
                short type = next(in);
                if (type == BOFRecord.sid || type == EOFRecord.sid) {
                    depth += type == BOFRecord.sid ? 1 : -1;
                }
                if (depth != 1 || type == EOFRecord.sid) {
                    continue;
                }
                if (type == FormulaRecord.sid) {
                    awaitsText = readFormula(new FormulaRecord(in));
                } else if (type == StringRecord.sid && awaitsText != null) {
                    put(awaitsText, new StringRecord(in).getString());
                } else if (type == MergeCellsRecord.sid) {
                    MergeCellsRecord areas = new MergeCellsRecord(in);
                    IntStream.range(0, areas.getNumAreas())
                            .mapToObj(areas::getAreaAt)
                            .forEach(merges::add);
                } else if (type == RowRecord.sid) {
                    RowRecord row = new RowRecord(in);
                    hidden.set(row.getRowNumber(), row.getZeroHeight());
                } else {
                    readCell(type, in);
                }
            }
            merges.forEach(
                    it -> cells.merge(it.getFirstRow(), it.getFirstColumn(), it.getLastRow(), it.getLastColumn()));
        } catch (RuntimeException e) {
            throw refusal(e);
        }
        return cells.finish(tab.name(), hidden, epoch);
    }

    private void readCell(short type, RecordInputStream in) {
        switch (type) {
            case LabelSSTRecord.sid -> {
                LabelSSTRecord cell = new LabelSSTRecord(in);
                put(cell, strings.get(cell.getSSTIndex()));
            }
            case LabelRecord.sid -> {
                LabelRecord cell = new LabelRecord(in);
                put(cell, cell.getValue());
            }
            case NumberRecord.sid -> {
                NumberRecord cell = new NumberRecord(in);
                put(cell.getRow(), cell.getColumn(), cell.getXFIndex(), cell.getValue());
            }
            case RKRecord.sid -> {
                RKRecord cell = new RKRecord(in);
                put(cell.getRow(), cell.getColumn(), cell.getXFIndex(), cell.getRKNumber());
            }
            case MulRKRecord.sid -> {
                MulRKRecord run = new MulRKRecord(in);
                for (int i = 0; i < run.getNumColumns(); i++) {
                    put(run.getRow(), run.getFirstColumn() + i, run.getXFAt(i), run.getRKNumberAt(i));
                }
            }
            case BoolErrRecord.sid -> {
                BoolErrRecord cell = new BoolErrRecord(in);
                put(cell, cell.isError() ? error(cell.getErrorValue()) : truth(cell.getBooleanValue()));
            }
            case BlankRecord.sid -> put(new BlankRecord(in), "");
            case MulBlankRecord.sid -> {
                MulBlankRecord run = new MulBlankRecord(in);
                for (int i = 0; i < run.getNumColumns(); i++) {
                    cells.put(
                            run.getRow(),
                            run.getFirstColumn() + i,
                            "",
                            style(run.getXFAt(i)).fill());
                }
            }
            default -> {}
        }
    }

    /** The formula itself, if its result is a text: that comes in the next record. */
    private @Nullable FormulaRecord readFormula(FormulaRecord cell) {
        switch (cell.getCachedResultTypeEnum()) {
            case NUMERIC -> put(cell.getRow(), cell.getColumn(), cell.getXFIndex(), cell.getValue());
            case BOOLEAN -> put(cell, truth(cell.getCachedBooleanValue()));
            case ERROR -> put(cell, error(cell.getCachedErrorValue()));
            default -> put(cell, "");
        }
        return cell.hasCachedResultString() ? cell : null;
    }

    private static String truth(boolean value) {
        return value ? "TRUE" : "FALSE";
    }

    private static String error(int code) {
        return FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#VALUE!";
    }

    private CellStyle style(short index) {
        return index >= 0 && index < styles.size() ? styles.get(index) : CellStyle.PLAIN;
    }

    private void put(CellValueRecordInterface cell, String text) {
        CellStyle style = style(cell.getXFIndex());
        cells.put(cell.getRow(), cell.getColumn(), cells.share(RichText.inCell(text, style.struck())), style.fill());
    }

    private void put(int row, int column, short styleIndex, double number) {
        CellStyle style = style(styleIndex);
        cells.put(row, column, cells.share(style.show(String.valueOf(number), epoch)), style.fill());
    }
}
