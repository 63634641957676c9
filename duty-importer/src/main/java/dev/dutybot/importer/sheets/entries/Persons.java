package dev.dutybot.importer.sheets.entries;

import dev.dutybot.core.schedule.Names;
import dev.dutybot.importer.names.NameAudit;
import dev.dutybot.importer.reading.Draft;
import dev.dutybot.importer.reading.Findings;
import dev.dutybot.importer.reading.Limits;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.reading.Remarks;
import dev.dutybot.importer.reading.Wording;
import dev.dutybot.importer.sheets.words.Placeholders;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The people of a file, numbered in the order found, and their Telegram usernames. */
final class Persons {
    private final Remarks remarks;
    private final NameAudit audit;
    private final Map<String, Integer> byKey = new HashMap<>();
    private final Map<String, Integer> bySpelling = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final Map<String, String> handles = new LinkedHashMap<>();
    private final Map<String, Integer> byHandle = new HashMap<>();
    private final Set<String> disputed = new HashSet<>();

    Persons(NameAudit audit, Remarks remarks) {
        this.audit = audit;
        this.remarks = remarks;
    }

    /** Who is meant by a name: nobody, one person or several. */
    List<Integer> meant(String written, @Nullable String handle, NameAudit.Source source, Place place) {
        List<String> meant = audit.meant(written, source, place);
        return meant.stream()
                .map(name -> index(name, meant.size() == 1 ? handle : null, place))
                .toList();
    }

    private int index(String written, @Nullable String handle, Place place) {
        if (handle == null) {
            return bySpelling.computeIfAbsent(written, name -> add(name, place));
        }
        String username = handle.toLowerCase(Locale.ROOT);
        Integer owner = byHandle.get(username);
        if (owner != null && written.equals("@" + handle)) {
            return owner;
        }
        if (owner != null
                && names.get(owner).equalsIgnoreCase("@" + handle)
                && !byKey.containsKey(Names.key(written))) {
            handles.remove(names.set(owner, Names.tidy(written)));
            byKey.put(Names.key(written), owner);
        }
        int person = index(written, null, place);
        String name = names.get(person);
        int first = byHandle.computeIfAbsent(username, key -> person);
        // A handle links an account, so one that is in doubt links nobody.
        if ((first != person || !handles.computeIfAbsent(name, key -> handle).equalsIgnoreCase(handle))
                && disputed.add(name)) {
            disputed.add(names.get(first));
            remarks.warn(Message.DISPUTED_HANDLE, place, handle, name);
        }
        return person;
    }

    private int add(String written, Place place) {
        String name = Names.tidy(written);
        Findings findings = remarks.findings();
        if (name.codePointCount(0, name.length()) > Names.MAX_LENGTH) {
            findings.problem(Message.NAME_TOO_LONG, place, Wording.excerpt(name), Names.MAX_LENGTH);
        } else if (!Draft.isVisible(name)) {
            findings.problem(Message.BLANK_NAME, place, String.valueOf(place.at()));
        } else if (Placeholders.isError(name)) {
            remarks.problem(Message.CELL_ERROR, place, name);
        }
        return byKey.computeIfAbsent(Names.key(name), key -> {
            if (names.size() == Limits.PEOPLE) {
                throw findings.refuse(Message.TOO_MANY_PEOPLE, place, Limits.PEOPLE);
            }
            names.add(name);
            return names.size() - 1;
        });
    }

    List<String> names() {
        return names;
    }

    Map<String, String> handles() {
        handles.keySet().removeAll(disputed);
        return handles;
    }
}
