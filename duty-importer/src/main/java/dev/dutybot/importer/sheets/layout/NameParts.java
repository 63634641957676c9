package dev.dutybot.importer.sheets.layout;

import dev.dutybot.importer.sheets.words.Heading;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** A name that is spread over cells headed "Last name", "First name" and so on. */
final class NameParts {
    /** More than any name has parts, so that a sheet of nothing but name columns is still read in one pass. */
    private static final int REACH = 5;

    private NameParts() {}

    /** The indexes that make up the name together with {@code own}, in order; only that one for an ordinary name. */
    static List<Integer> around(int own, IntFunction<Heading> headings) {
        List<Integer> parts = new ArrayList<>(List.of(own));
        boolean named = headings.apply(own).isName();
        for (int at = own - 1;
                named && at >= Math.max(0, own - REACH) && headings.apply(at).isName();
                at--) {
            parts.add(0, at);
        }
        for (int at = own + 1; named && at <= own + REACH && headings.apply(at).isName(); at++) {
            parts.add(at);
        }
        return parts.stream().anyMatch(at -> headings.apply(at) != Heading.PERSON) ? parts : List.of(own);
    }
}
