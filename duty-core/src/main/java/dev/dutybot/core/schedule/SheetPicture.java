package dev.dutybot.core.schedule;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A sheet's cells with what each was read as.
 *
 * @param name empty for a text file
 * @param height how many rows the whole sheet has
 * @param width how many columns the whole sheet has
 * @param rows from A1 on, all of one length; fewer or shorter than the sheet's when it is large
 * @param roles the role of each row and column that has one, by its number or letters, such as {@code A} to {@code people}
 */
public record SheetPicture(String name, int height, int width, List<List<Cell>> rows, Map<String, String> roles) {
    /**
     * One cell.
     *
     * @param text as it was read, with {@code ~~} around what is struck through
     * @param fill its background, such as {@code #FFC000}, or null
     * @param role what it was read as: {@code dates}, {@code people}, {@code rotas}, {@code marks}, {@code hours},
     *     {@code headings}, {@code ignore} or {@code unclear}; null for an empty cell that says nothing
     */
    public record Cell(
            String text, @Nullable String fill, @Nullable String role) {}

    /** Takes unmodifiable copies. */
    public SheetPicture {
        rows = rows.stream().map(List::copyOf).toList();
        roles = Collections.unmodifiableMap(new LinkedHashMap<>(roles));
    }
}
