package dev.dutybot.web.feeds;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.dutybot.core.feeds.Feed;
import dev.dutybot.core.roster.Rota;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.team.Team;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.ComponentList;
import net.fortuna.ical4j.model.ParameterList;
import net.fortuna.ical4j.model.Property;
import net.fortuna.ical4j.model.PropertyList;
import net.fortuna.ical4j.model.component.CalendarComponent;
import net.fortuna.ical4j.model.component.VAlarm;
import net.fortuna.ical4j.model.component.VEvent;
import net.fortuna.ical4j.model.parameter.Value;
import net.fortuna.ical4j.model.property.Action;
import net.fortuna.ical4j.model.property.Description;
import net.fortuna.ical4j.model.property.DtEnd;
import net.fortuna.ical4j.model.property.DtStamp;
import net.fortuna.ical4j.model.property.DtStart;
import net.fortuna.ical4j.model.property.ProdId;
import net.fortuna.ical4j.model.property.RefreshInterval;
import net.fortuna.ical4j.model.property.Sequence;
import net.fortuna.ical4j.model.property.Summary;
import net.fortuna.ical4j.model.property.Transp;
import net.fortuna.ical4j.model.property.Trigger;
import net.fortuna.ical4j.model.property.Uid;
import net.fortuna.ical4j.model.property.XProperty;
import net.fortuna.ical4j.model.property.immutable.ImmutableVersion;

/** Writes a feed as iCalendar. Equal feeds give equal bytes on every instance, which their ETags rely on. */
final class FeedWriter {
    private static final int LINE_BYTES = 75;
    private static final Duration REFRESH = Duration.ofHours(1);

    private final Feed feed;
    private final Properties words = new Properties();

    FeedWriter(Feed feed) {
        this.feed = feed;
        String bundle = "feed_" + feed.language().code() + ".properties";
        try (InputStream file = requireNonNull(FeedWriter.class.getResourceAsStream(bundle), bundle)) {
            words.load(new InputStreamReader(file, UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    byte[] write(Function<Feed.Source, List<Shift>> duties) {
        String name = say(feed.only() == null ? "team_name" : "personal_name");
        String team = feed.sources().size() == 1 ? feed.sources().getFirst().name() : Team.MAIN;
        List<Property> head = List.of(
                ImmutableVersion.VERSION_2_0,
                new ProdId("-//Duty//Roster//EN"),
                new XProperty("X-WR-CALNAME", team.equals(Team.MAIN) ? name : name + ": " + Names.tidy(team)),
                new RefreshInterval(new ParameterList(List.of(Value.DURATION)), REFRESH),
                new XProperty("X-PUBLISHED-TTL", REFRESH.toString()));
        List<CalendarComponent> events = feed.sources().stream()
                .flatMap(source -> duties.apply(source).stream().map(shift -> event(source, shift)))
                .toList();
        return fold(new Calendar(new PropertyList(head), new ComponentList<>(events)).toString());
    }

    private CalendarComponent event(Feed.Source source, Shift shift) {
        String title = title(shift) + (feed.sources().size() == 1 ? "" : ": " + Names.tidy(source.name()));
        List<Property> lines = new ArrayList<>(List.of(
                new Uid(shift.id() + (feed.only() == null ? "" : "-own") + "@" + source.calendarId()),
                new DtStamp(feed.today().atStartOfDay(source.zone()).toInstant()),
                // Some calendars take a changed event only when its sequence has risen.
                new Sequence((int) Math.min(Integer.MAX_VALUE, source.revision())),
                new DtStart<>(shift.start()),
                new DtEnd<>(shift.endExclusive()),
                new Summary(title),
                new Transp(Transp.VALUE_TRANSPARENT)));
        if (shift.coverFor() != null) {
            lines.add(new Description(
                    say("cover_for") + " " + Names.tidy(shift.coverFor().name())));
        }
        List<VAlarm> alarms = Optional.ofNullable(feed.alarm()).stream()
                .map(before -> new VAlarm(new PropertyList(List.of(
                        new Action(Action.VALUE_DISPLAY), new Description(title), new Trigger(before.negated())))))
                .toList();
        return new VEvent(new PropertyList(lines), new ComponentList<>(alarms));
    }

    private String title(Shift shift) {
        Rota rota = requireNonNull(shift.rota());
        String who = feed.only() == null ? shift.person().name() : say("on_duty");
        return Names.tidy(rota.isNamed(Rota.MAIN) ? who : who + " (" + rota.name() + ")");
    }

    private String say(String key) {
        return requireNonNull(words.getProperty(key), key);
    }

    /** ical4j folds by characters, but the limit is in bytes, of which Cyrillic takes two a letter. */
    private static byte[] fold(String calendar) {
        byte[] text = calendar.getBytes(UTF_8);
        ByteArrayOutputStream folded = new ByteArrayOutputStream(text.length);
        int length = 0;
        for (byte next : text) {
            int size = next >= 0 ? 1 : Integer.numberOfLeadingZeros(~next << 24);
            boolean lineEnd = next == '\r' || next == '\n';
            if (!lineEnd && length + size > LINE_BYTES) {
                folded.writeBytes(new byte[] {'\r', '\n', ' '});
                length = 1;
            }
            folded.write(next);
            length = lineEnd ? 0 : length + 1;
        }
        return folded.toByteArray();
    }
}
