package dev.dutybot.importer.sheets.audit;

import dev.dutybot.importer.sheets.reading.Region;
import dev.dutybot.importer.table.Sheet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Cuts the cells that no table has into regions, along empty rows and columns. */
public final class Leftovers {
    private static final int MOST = 300;

    private final Sheet sheet;
    private final BitSet[] filled;
    private final List<Region> regions = new ArrayList<>();

    private Leftovers(Sheet sheet, List<Region> taken) {
        this.sheet = sheet;
        this.filled = new BitSet[sheet.height()];
        Arrays.setAll(filled, row -> new BitSet());
        for (Region region : taken) {
            for (int row = region.top(); row < Math.min(sheet.height(), region.bottomExclusive()); row++) {
                filled[row].set(region.left(), Math.max(region.left(), region.rightExclusive()));
            }
        }
        for (int row = 0; row < sheet.height(); row++) {
            BitSet cells = filled[row];
            cells.flip(0, sheet.width());
            for (int column = cells.nextSetBit(0); column >= 0; column = cells.nextSetBit(column + 1)) {
                cells.set(column, !sheet.text(row, column).isEmpty());
            }
        }
    }

    /** The first few hundred, from the top. None overlaps a region that is taken. */
    public static List<Region> on(Sheet sheet, List<Region> taken) {
        Leftovers cutter = new Leftovers(sheet, taken);
        cutter.cut(Region.whole(sheet), taken, 0);
        return cutter.regions;
    }

    private void cut(Region region, List<Region> taken, int depth) {
        BitSet rows = new BitSet();
        BitSet columns = new BitSet();
        for (int row = region.top(); row < region.bottomExclusive(); row++) {
            BitSet cells = filled[row].get(region.left(), region.rightExclusive());
            rows.set(row - region.top(), !cells.isEmpty());
            columns.or(cells);
        }
        if (rows.isEmpty() || regions.size() >= MOST) {
            return;
        }
        Region tight = new Region(
                sheet,
                region.top() + rows.nextSetBit(0),
                region.left() + columns.nextSetBit(0),
                region.top() + rows.length(),
                region.left() + columns.length());
        Region inside = taken.stream().filter(tight::overlaps).findFirst().orElse(null);
        List<Region> parts = new ArrayList<>();
        if (rows.cardinality() < tight.bottomExclusive() - tight.top()) {
            runs(rows)
                    .forEach(run -> parts.add(new Region(
                            sheet,
                            region.top() + run[0],
                            tight.left(),
                            region.top() + run[1],
                            tight.rightExclusive())));
        } else if (columns.cardinality() < tight.rightExclusive() - tight.left()) {
            runs(columns)
                    .forEach(run -> parts.add(new Region(
                            sheet,
                            tight.top(),
                            region.left() + run[0],
                            tight.bottomExclusive(),
                            region.left() + run[1])));
        } else if (inside != null) {
            // A title over a table touches a side table beside it.
            int edge = inside.top() > tight.top()
                    ? inside.top()
                    : Math.min(inside.bottomExclusive(), tight.bottomExclusive() - 1);
            parts.add(new Region(sheet, tight.top(), tight.left(), edge, tight.rightExclusive()));
            parts.add(new Region(sheet, edge, tight.left(), tight.bottomExclusive(), tight.rightExclusive()));
        }
        if (inside == null && (parts.isEmpty() || depth > 8)) {
            regions.add(tight);
        } else if (depth <= 16) {
            parts.forEach(part -> cut(part, taken, depth + 1));
        }
    }

    private static List<int[]> runs(BitSet bits) {
        List<int[]> runs = new ArrayList<>();
        for (int from = bits.nextSetBit(0); from >= 0; from = bits.nextSetBit(bits.nextClearBit(from))) {
            runs.add(new int[] {from, bits.nextClearBit(from)});
        }
        return runs;
    }
}
