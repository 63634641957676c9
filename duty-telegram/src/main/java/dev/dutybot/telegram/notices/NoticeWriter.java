package dev.dutybot.telegram.notices;

import dev.dutybot.core.groups.Groups;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.Rota;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.roster.Stretch;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.watch.Notice;
import dev.dutybot.core.watch.Notices;
import dev.dutybot.core.watch.WatchLog;
import dev.dutybot.telegram.chat.Address;
import dev.dutybot.telegram.chat.Callers;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Post;
import dev.dutybot.telegram.roster.DayList;
import dev.dutybot.telegram.wording.Html;
import dev.dutybot.telegram.wording.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words core's notices and posts them. */
public final class NoticeWriter implements Notices {
    private static final int MOST_CHANGES = 40;

    private final Post post;
    private final Callers callers;
    private final Groups groups;

    public NoticeWriter(Post post, Callers callers, Groups groups) {
        this.post = post;
        this.callers = callers;
        this.groups = groups;
    }

    @Override
    public void tell(Team team, Account account, Notice notice) {
        post.notice(Address.of(account.id()), callers.from(team, account, words -> word(words, team, notice)));
    }

    @Override
    public void digest(Team team, Days days, List<Shift> shifts) {
        Words words = callers.words(team);
        Message digest = Message.of(
                        Html.paragraphs(words.say("notice.digest"), new DayList().render(shifts, days, words)))
                .about(team.id());
        groups.of(team.id()).forEach(group -> post.notice(new Address(group.chat(), group.topic()), digest));
    }

    private static Message word(Words words, Team team, Notice notice) {
        return switch (notice) {
            case Notice.Reminder(Stretch it) ->
                timed(
                        words,
                        words.say("notice.reminder", in(words, it.rota()), words.span(it.start(), it.endExclusive())));
            case Notice.Begun(Stretch it) ->
                timed(words, words.say("notice.begun", in(words, it.rota()), words.moment(it.endExclusive())))
                        .row(HandoffButtons.confirm(words, it.rota()))
                        .row(HandoffButtons.note(words, it.rota()));
            case Notice.Ended(Stretch it, List<Stretch> next) ->
                Message.of(words.say(
                                "notice.ended",
                                in(words, it.rota()),
                                names(words, next.stream().map(Stretch::person))))
                        .row(HandoffButtons.note(words, it.rota()));
            case Notice.Note it ->
                Message.of(words.say("notice.note", it.author().name(), it.text()));
            case Notice.NoteUndelivered it ->
                Message.of(words.say("notice.note_undelivered", names(words, it.to().stream())));
            case Notice.Suspended() -> Message.of(words.say("notice.suspended", team.name()));
            case Notice.Resumed() -> Message.of(words.say("notice.resumed", team.name()));
            case Notice.Unconfirmed it -> unconfirmed(words, it.stretches());
            case Notice.Changed it -> changed(words, it.changes());
            case Notice.Gaps it ->
                Message.of(words.say(
                        "notice.gaps",
                        in(words, it.rota()),
                        Html.lines(it.days().stream()
                                .map(day -> words.say("common.bullet", words.day(day)))
                                .toList())));
            case Notice.RunningOut it ->
                Message.of(words.say(
                        it.over() ? "notice.ran_out" : "notice.running_out",
                        in(words, it.rota()),
                        words.day(it.lastDay())));
        };
    }

    private static Message unconfirmed(Words words, List<Stretch> stretches) {
        Stretch first = stretches.getFirst();
        List<Html> people = stretches.stream()
                .map(Stretch::person)
                .map(person -> person.account() == null
                        ? words.say("notice.not_linked", person.name())
                        : Html.mention(person.account(), person.name()))
                .toList();
        return timed(
                words,
                words.say(
                        "notice.unconfirmed",
                        in(words, first.rota()),
                        words.moment(first.start()),
                        Html.join(", ", people)));
    }

    private static Message changed(Words words, List<Notice.Change> changes) {
        List<Html> lines = new ArrayList<>(List.of(words.say("notice.changed")));
        for (Notice.Change change : changes.stream().limit(MOST_CHANGES).toList()) {
            String key = change.before() == null
                    ? "notice.added"
                    : change.after() == null ? "notice.removed" : "notice.moved";
            lines.add(words.say(
                    key, in(words, change.rota()), span(words, change.before()), span(words, change.after())));
        }
        if (changes.size() > MOST_CHANGES) {
            lines.add(words.say("notice.more_changes", changes.size() - MOST_CHANGES));
        }
        return timed(words, Html.lines(lines));
    }

    private static String span(Words words, WatchLog.@Nullable Slot slot) {
        return slot == null ? "" : words.span(slot.start(), slot.endExclusive());
    }

    private static Message timed(Words words, Html text) {
        return Message.of(Html.lines(text, words.zoneNote()));
    }

    private static String names(Words words, Stream<Person> people) {
        return words.list(people.map(Person::name).toList());
    }

    /** The usual rota goes without saying. */
    static Html in(Words words, @Nullable Rota rota) {
        return rota == null || rota.name().equals(Rota.MAIN) ? Html.EMPTY : words.say("notice.in_rota", rota.name());
    }
}
