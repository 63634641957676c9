package dev.dutybot.importer.writing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Hours;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.importer.reading.Message;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import net.fortuna.ical4j.data.CalendarOutputter;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.component.VEvent;
import net.fortuna.ical4j.model.property.DtEnd;
import net.fortuna.ical4j.model.property.DtStamp;
import net.fortuna.ical4j.model.property.DtStart;
import net.fortuna.ical4j.model.property.ProdId;
import net.fortuna.ical4j.model.property.Summary;
import net.fortuna.ical4j.model.property.Transp;
import net.fortuna.ical4j.model.property.Uid;
import net.fortuna.ical4j.model.property.XProperty;
import net.fortuna.ical4j.model.property.immutable.ImmutableVersion;

/** Writes an event for each entry. Its title is for people; the X-DUTY properties give the entry back exactly. */
public final class CalendarWriter {
    private CalendarWriter() {}

    public static byte[] write(Schedule schedule, Losses losses) {
        Calendar calendar = new Calendar();
        calendar.add(new ProdId("-//Duty//Roster export//EN"));
        calendar.add(ImmutableVersion.VERSION_2_0);
        schedule.entries().stream()
                .flatMap(entry -> Stream.ofNullable(entry.hours()))
                .flatMap(hours -> Stream.ofNullable(hours.zone()))
                .findFirst()
                .ifPresent(zone -> calendar.add(new XProperty("X-WR-TIMEZONE", zone.getId())));
        Instant stamp = schedule.from().atStartOfDay(ZoneOffset.UTC).toInstant();
        List<net.fortuna.ical4j.model.component.CalendarComponent> events = new ArrayList<>();
        schedule.entries().forEach(entry -> events.add(event(entry, stamp)));
        calendar.setComponentList(new net.fortuna.ical4j.model.ComponentList<>(events));

        Set<String> idle = new LinkedHashSet<>(schedule.people());
        schedule.entries().forEach(entry -> idle.remove(entry.person()));
        if (!idle.isEmpty()) {
            losses.add(Message.EXPORT_IDLE_PEOPLE, idle.size(), idle.iterator().next());
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try {
            new CalendarOutputter(false).output(calendar, file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    private static VEvent event(Entry entry, Instant stamp) {
        VEvent event = new VEvent(false);
        String note = entry.kind() == Kind.DUTY ? entry.rota() : entry.kind().code();
        event.add(
                new Uid(UUID.nameUUIDFromBytes(entry.toString().getBytes(UTF_8)).toString()));
        event.add(new DtStamp(stamp));
        event.add(new Summary(entry.person() + (note == null ? "" : " (" + note + ")")));
        Hours hours = entry.hours();
        if (hours == null) {
            event.add(new DtStart<>(entry.date()));
            event.add(new DtEnd<>(entry.date().plusDays(1)));
        } else {
            LocalDateTime start = entry.date().atTime(hours.start());
            LocalDateTime end = entry.date()
                    .plusDays(hours.end().isAfter(hours.start()) ? 0 : 1)
                    .atTime(hours.end());
            ZoneId zone = hours.zone();
            event.add(
                    zone == null
                            ? new DtStart<>(start)
                            : new DtStart<>(start.atZone(zone).toInstant()));
            event.add(
                    zone == null
                            ? new DtEnd<>(end)
                            : new DtEnd<>(end.atZone(zone).toInstant()));
        }
        event.add(new Transp(Transp.VALUE_TRANSPARENT));
        event.add(new XProperty("X-DUTY-PERSON", entry.person()));
        event.add(new XProperty("X-DUTY-KIND", new Meaning(entry.kind(), entry.rota()).toString()));
        return event;
    }
}
