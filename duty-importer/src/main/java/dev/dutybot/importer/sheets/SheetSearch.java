package dev.dutybot.importer.sheets;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.schedule.Names;
import dev.dutybot.importer.reading.Answers;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Remarks;
import dev.dutybot.importer.sheets.audit.Leftovers;
import dev.dutybot.importer.sheets.days.DayLabels;
import dev.dutybot.importer.sheets.layout.Proposal;
import dev.dutybot.importer.sheets.layout.Proposer;
import dev.dutybot.importer.sheets.layout.RoleAnswers;
import dev.dutybot.importer.sheets.reading.Period;
import dev.dutybot.importer.sheets.reading.Reading;
import dev.dutybot.importer.sheets.reading.Region;
import dev.dutybot.importer.sheets.reading.SavedReading;
import dev.dutybot.importer.sheets.reading.Table;
import dev.dutybot.importer.table.Sheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the tables of a file's sheets, under the owner's answers and under the reading of their last such file. */
final class SheetSearch {
    /** An answer to the option {@code region}. */
    private record Given(Region region, String verb, String text) {}

    private static final int SAMPLE = 200;

    private final Answers answers;
    private final DayLabels labels;
    private final @Nullable SavedReading earlier;
    private final RoleAnswers roles;
    private final Proposer proposer;

    /** @param layout as the option has it, or empty */
    SheetSearch(Answers answers, DayLabels labels, @Nullable SavedReading earlier, String layout) {
        this.answers = answers;
        this.labels = labels;
        this.earlier = earlier;
        this.roles = new RoleAnswers(answers, earlier == null ? List.of() : earlier.tables());
        this.proposer = new Proposer(
                answers,
                labels,
                roles,
                layout,
                earlier == null ? "" : earlier.tables().get(0).kind());
    }

    /** A search that knows the newest remembered reading of the sheet's shape, if there is one. */
    static SheetSearch recalling(Sheet sheet, Answers answers, DayLabels labels) {
        String layout = answers.options().answers("layout").stream().reduce("", (first, last) -> last);
        List<String> remembered = answers.options().rememberedAnswers("reading");
        Map<String, Optional<Proposal>> plain = new HashMap<>();
        for (int i = remembered.size() - 1; i >= 0; i--) {
            SavedReading saved = SavedReading.parseOrNull(remembered.get(i));
            for (String kind : saved == null ? List.<String>of() : layouts(saved, layout)) {
                SheetSearch trial = new SheetSearch(new Answers(answers.options()), labels, saved, kind);
                Optional<Proposal> found = requireNonNull(saved).hasCorrections()
                        ? trial.main(sheet)
                        : plain.computeIfAbsent(saved.tables().get(0).kind() + kind, key -> trial.main(sheet));
                // A layout that was forced on the last file fits nearly any other too, so the people must bear it out.
                if (found.filter(it -> it.tables().get(0).shape().equals(saved.shape())
                                && (kind.equals(layout)
                                        || Proposal.people(it.tables(), 5).stream()
                                                .anyMatch(answers::knows)))
                        .isPresent()) {
                    answers.recall(saved.answers());
                    if (!kind.equals(layout)) {
                        answers.note("layout", kind);
                    }
                    return new SheetSearch(answers, labels, saved, kind);
                }
            }
        }
        return new SheetSearch(answers, labels, null, layout);
    }

    private static List<String> layouts(SavedReading saved, String given) {
        boolean forced = given.isEmpty()
                && saved.answers().stream().anyMatch(answer -> answer.getKey().equals("layout"));
        return forced ? List.of("", saved.tables().get(0).kind()) : List.of(given);
    }

    /** For the tables beside the main ones, which may have any layout. */
    Proposer others() {
        return new Proposer(answers, labels, roles, "", "");
    }

    RoleAnswers roles() {
        return roles;
    }

    Optional<Period> earlierPeriod() {
        return Optional.ofNullable(earlier).map(saved -> saved.tables().get(0).each());
    }

    /** Whether the owner has said which cells to read, so that the rest need no accounting for. */
    boolean isConfined(Sheet sheet) {
        return only(sheet).isPresent();
    }

    private boolean addsATable(Sheet sheet) {
        return given(sheet).stream().anyMatch(it -> it.verb().equals("read"));
    }

    /** The last range that was given as all there is to read. */
    private Optional<Given> only(Sheet sheet) {
        return given(sheet).stream().filter(it -> it.verb().isEmpty()).reduce((first, last) -> last);
    }

    Optional<Proposal> main(Sheet sheet) {
        Optional<Given> only = only(sheet);
        only.ifPresent(it -> answers.note("region", it.text()));
        return proposer.in(only.map(Given::region).orElse(Region.whole(sheet)), addsATable(sheet));
    }

    /** As {@link #main}, for the top left part alone, which is quick whatever the sheet's size. */
    Optional<Proposal> sample(Sheet sheet) {
        Region all = only(sheet).map(Given::region).orElse(Region.whole(sheet));
        return proposer.in(
                new Region(
                        sheet,
                        all.top(),
                        all.left(),
                        Math.min(all.bottomExclusive(), all.top() + SAMPLE),
                        Math.min(all.rightExclusive(), all.left() + SAMPLE)),
                false);
    }

    /** The main tables with those that the owner has added, and without those that they have left out. */
    Reading reading(Proposal main, Remarks remarks) {
        List<Table> tables = new ArrayList<>(main.tables());
        List<Region> leftOut = new ArrayList<>();
        List<Given> given = new ArrayList<>(given(main.sheet()));
        given.addAll(recalled(main, given));
        for (Given it : given) {
            if (it.verb().isEmpty()) {
                continue;
            }
            answers.note("region", it.text());
            boolean readAlready = it.verb().equals("read")
                    && tables.stream().anyMatch(table -> table.region().overlaps(it.region()));
            if (it.verb().equals("ignore")) {
                tables.removeIf(table -> it.region()
                                .contains(table.region().top(), table.region().left())
                        && it.region()
                                .contains(
                                        table.region().bottomExclusive() - 1,
                                        table.region().rightExclusive() - 1));
                leftOut.add(it.region());
            } else if (!readAlready) {
                tables.addAll(others().in(it.region(), true)
                        .orElseThrow(() -> remarks.findings()
                                .refuse(
                                        Message.TABLE_WITHOUT_DAYS,
                                        it.region().place(),
                                        it.region().range()))
                        .tables());
            }
        }
        if (tables.size() > main.tables().size() && !addsATable(main.sheet())) {
            // With a second table, even a single lane of names is a rota of its own.
            tables.subList(0, main.tables().size()).clear();
            tables.addAll(
                    0,
                    proposer.in(Region.whole(main.sheet()), true).orElse(main).tables());
        }
        return new Reading(tables, leftOut);
    }

    /** What was said last time of the other tables, which are known again by their captions. */
    private List<Given> recalled(Proposal main, List<Given> given) {
        if (earlier == null
                || earlier.answers().stream().noneMatch(it -> it.getKey().equals("region"))) {
            return List.of();
        }
        Map<String, String> verbs = new HashMap<>();
        earlier.tables().stream()
                .filter(table ->
                        earlier.answers().stream().anyMatch(it -> it.getValue().endsWith("=read")))
                .skip(1)
                .forEach(table -> verbs.put(table.region().caption(), "read"));
        earlier.leftOut().forEach(region -> verbs.put(region.caption(), "ignore"));
        List<Given> recalled = new ArrayList<>();
        for (Region region : Leftovers.on(
                main.sheet(),
                Stream.concat(
                                main.tables().stream().map(Table::region),
                                given.stream().map(Given::region))
                        .toList())) {
            String verb = verbs.get(Reading.caption(region));
            if (verb != null
                    && (verb.equals("ignore") || others().in(region, true).isPresent())) {
                recalled.add(new Given(region, verb, region.name() + "=" + verb));
            }
        }
        return recalled;
    }

    /** Of several answers about one range, the last counts. */
    private List<Given> given(Sheet sheet) {
        Map<String, Given> given = new LinkedHashMap<>();
        for (String text : answers.options().answers("region")) {
            int bang = text.lastIndexOf('!');
            String[] parts = text.substring(bang + 1).toLowerCase(Locale.ROOT).split("=", 2);
            if (bang < 0 || Names.key(text.substring(0, bang)).equals(Names.key(sheet.name()))) {
                Region.parse(sheet, parts[0])
                        .filter(region -> region.top() < sheet.height() && region.left() < sheet.width())
                        .ifPresent(region ->
                                given.put(region.range(), new Given(region, parts.length > 1 ? parts[1] : "", text)));
            }
        }
        return List.copyOf(given.values());
    }
}
