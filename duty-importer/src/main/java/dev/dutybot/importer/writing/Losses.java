package dev.dutybot.importer.writing;

import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Problem;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.importer.reading.Findings;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What a written file does not hold. */
public final class Losses {
    private final Findings words;
    private final List<Problem> all = new ArrayList<>();

    public Losses(Locale language) {
        words = new Findings(language);
    }

    public List<Problem> all() {
        return List.copyOf(all);
    }

    public void compare(Schedule written, Schedule readBack) {
        Set<Entry> missing = new LinkedHashSet<>(written.entries());
        readBack.entries().forEach(missing::remove);
        add(Message.EXPORT_DIFFERS, missing);
    }

    public void noDuties() {
        add(Message.EXPORT_NO_DUTIES);
    }

    public void unreadable(Problem why) {
        add(Message.EXPORT_UNREADABLE, why.message());
    }

    /** Names how many entries there are, and the first. Does nothing for none. */
    void add(Message message, Collection<Entry> entries) {
        entries.stream()
                .findFirst()
                .ifPresent(first -> add(
                        message, entries.size(), first.person(), first.date().toString()));
    }

    void add(Message message, Object... arguments) {
        all.add(words.word(message, Place.FILE, arguments));
    }
}
