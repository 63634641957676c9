package dev.dutybot.importer.ics;

import static java.util.Objects.requireNonNull;

import dev.dutybot.importer.reading.Limits;
import dev.dutybot.importer.reading.Message;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds a zone by its IANA name, else by its Windows name, else by the file's own definition. */
final class CalendarZones {
    private static final Map<String, String> IANA = ZoneId.getAvailableZoneIds().stream()
            .collect(Collectors.toUnmodifiableMap(it -> it.toLowerCase(Locale.ROOT), it -> it));
    private static final Properties WINDOWS = windows();
    private static final int LONGEST_NAME = 200;

    private final Map<String, Block> defined = new LinkedHashMap<>();
    private final Map<String, Optional<ZoneRules>> found = new HashMap<>();
    private final Rules rules;
    private final LocalDateTime horizon;
    private final ZoneRules home;
    private final String homeName;
    private final Map<String, Optional<ZoneId>> ids = new HashMap<>();

    CalendarZones(Block calendar, ZoneId otherwise, LocalDate lastDay, Rules rules) {
        this.rules = rules;
        this.horizon = lastDay.plusYears(1).atStartOfDay();
        calendar.parts().stream()
                .filter(it -> it.name().equals("VTIMEZONE"))
                .forEach(it -> defined.putIfAbsent(it.text("TZID"), it));
        homeName = calendar.text("X-WR-TIMEZONE");
        home = find(homeName).orElse(otherwise.getRules());
    }

    /** The calendar's own zone, which times without one are in. */
    ZoneRules home() {
        return home;
    }

    /** The day that begins at that instant in the calendar's own zone, or in one of the first few that it defines. */
    Optional<LocalDate> midnightAt(Instant instant) {
        return Stream.concat(Stream.of(home), defined.keySet().stream().limit(5).flatMap(name -> find(name).stream()))
                .map(zone -> LocalDateTime.ofInstant(instant, zone.getOffset(instant)))
                .filter(local -> local.toLocalTime().equals(LocalTime.MIDNIGHT))
                .map(LocalDateTime::toLocalDate)
                .findFirst();
    }

    Optional<ZoneId> homeId() {
        return id(homeName);
    }

    /** Empty for a zone that only the file defines. */
    Optional<ZoneId> id(String name) {
        return ids.computeIfAbsent(
                name, it -> named(it).or(() -> defined.containsKey(it) ? Optional.empty() : offset(it)));
    }

    /** Such as {@code UTC+03:00}. */
    private static Optional<ZoneId> offset(String name) {
        try {
            return Optional.of(ZoneId.of(name));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    ZoneRules of(Line line, ZoneRules otherwise) {
        String name = line.zone();
        return name == null || name.isEmpty()
                ? otherwise
                : find(name).orElseThrow(() -> new Unreadable(Message.EVENT_UNKNOWN_ZONE, name));
    }

    private Optional<ZoneRules> find(String name) {
        return name.length() > LONGEST_NAME
                ? Optional.empty()
                : found.computeIfAbsent(name, it -> id(it).map(ZoneId::getRules).or(() -> fromDefinition(it)));
    }

    private static Optional<ZoneId> named(String name) {
        String key = name.toLowerCase(Locale.ROOT);
        String id = WINDOWS.getProperty(key.replace(" standard time", "").replace(' ', '_'));
        id = key.endsWith(" standard time") && id != null ? id : IANA.get(key);
        // Mozilla and others put a path of their own before the name.
        for (int slash = key.indexOf('/');
                id == null && key.startsWith("/") && slash >= 0;
                slash = key.indexOf('/', slash + 1)) {
            id = IANA.get(key.substring(slash + 1));
        }
        return Optional.ofNullable(id).map(ZoneId::of);
    }

    private Optional<ZoneRules> fromDefinition(String name) {
        Block zone = defined.get(name);
        if (zone == null || zone.parts().isEmpty()) {
            return Optional.empty();
        }
        try {
            NavigableMap<Instant, ZoneOffset> offsets = new TreeMap<>();
            zone.parts().forEach(observance -> addOnsets(observance, offsets));
            ZoneOffset first = offsets.firstEntry().getValue();
            List<ZoneOffsetTransition> changes = new ArrayList<>();
            ZoneOffset before = first;
            for (Map.Entry<Instant, ZoneOffset> onset : offsets.entrySet()) {
                if (!onset.getValue().equals(before)) {
                    changes.add(ZoneOffsetTransition.of(
                            LocalDateTime.ofInstant(onset.getKey(), before), before, onset.getValue()));
                    before = onset.getValue();
                }
            }
            return Optional.of(ZoneRules.of(first, first, List.of(), changes, List.of()));
        } catch (Unreadable | DateTimeException e) {
            return Optional.empty();
        }
    }

    private void addOnsets(Block observance, Map<Instant, ZoneOffset> offsets) {
        ZoneOffset before = ZoneOffset.of(observance.required("TZOFFSETFROM").value());
        ZoneOffset after = ZoneOffset.of(observance.required("TZOFFSETTO").value());
        Moment start = Moment.parse(observance.required("DTSTART").value(), before::getRules);
        offsets.putIfAbsent(start.instant().minusSeconds(1), before);
        offsets.put(start.instant(), after);
        for (Line rule : observance.all("RRULE")) {
            rules.expand(rule, start, LocalDate.of(Limits.FIRST_YEAR - 1, 1, 1).atStartOfDay(), horizon)
                    .forEach(onset -> offsets.put(onset.toInstant(before), after));
        }
        for (Line dates : observance.all("RDATE")) {
            for (String date : dates.value().split(",", -1)) {
                offsets.put(Moment.parse(date, before::getRules).instant(), after);
            }
        }
    }

    private static Properties windows() {
        try (InputStream file = requireNonNull(CalendarZones.class.getResourceAsStream("windows-zones.properties"))) {
            Properties names = new Properties();
            names.load(file);
            return names;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
