package dev.dutybot.telegram.exporting;

import dev.dutybot.core.exporting.Export;
import dev.dutybot.core.exporting.ExportDelivery;
import dev.dutybot.core.exporting.Exports;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.schedule.FileFormat;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Accounts;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.telegram.chat.Address;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Callers;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Post;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.wording.Html;
import dev.dutybot.telegram.wording.Words;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** {@code /export [FROM TO] [FORMAT]}. Whatever is left out is asked with buttons. */
public final class ExportCommand implements Feature, ExportDelivery {
    private static final String ACTION = "export";
    private static final List<FileFormat> FORMATS =
            List.of(FileFormat.XLSX, FileFormat.CSV, FileFormat.ICS, FileFormat.JSON);

    private final Exports exports;
    private final Access access;
    private final Accounts accounts;
    private final Callers callers;
    private final Post post;

    public ExportCommand(Exports exports, Access access, Accounts accounts, Callers callers, Post post) {
        this.exports = exports;
        this.access = access;
        this.accounts = accounts;
        this.callers = callers;
        this.post = post;
    }

    @Override
    public void addTo(Routes routes) {
        routes.command(
                "export",
                Audience.MEMBERS,
                Routes.Place.PRIVATE,
                turn -> proceed(turn, List.of(Names.tidy(turn.arguments()).split(" ", -1))));
        routes.button(ACTION, Audience.MEMBERS, this::proceed);
    }

    @Override
    public void send(Actor.User to, TeamId team, Exports.Request request) {
        Export export = exports.export(to, team, request);
        Words words = callers.words(accounts.find(to.id()).orElseThrow(), access.require(to, team, Role.USER));
        List<Html> notes = new ArrayList<>();
        if (export.handover() != null) {
            notes.add(words.say("export.handover", export.handover()));
        }
        if (export.covers() > 0) {
            notes.add(words.say("export.covers", export.covers()));
        }
        export.file().warnings().forEach(it -> notes.add(words.say("export.warning", it.message())));
        post.file(to.id(), team, export.fileName(), export.file().bytes());
        if (!notes.isEmpty()) {
            post.reply(Address.of(to.id()), Message.of(Html.lines(notes)).about(team));
        }
    }

    private void proceed(Turn turn, List<String> words) {
        Optional<FileFormat> format = words.stream()
                .flatMap(it -> FileFormat.ofExtension(it).stream())
                .findFirst();
        List<String> dates = words.stream()
                .filter(it -> !it.isEmpty() && FileFormat.ofExtension(it).isEmpty())
                .toList();
        if (dates.isEmpty()) {
            turn.show(ranges(turn, format.map(FileFormat::extension).orElse("")));
            return;
        }
        Days days;
        try {
            days = Days.asked(
                    LocalDate.parse(dates.getFirst()), LocalDate.parse(dates.size() == 2 ? dates.getLast() : ""));
        } catch (DateTimeParseException e) {
            turn.reply(turn.say("export.usage"));
            return;
        }
        if (format.isEmpty()) {
            turn.show(Message.of(turn.say("export.ask_format", turn.words().days(days)))
                    .grid(
                            2,
                            FORMATS.stream()
                                    .map(it -> turn.key(
                                            "export.format." + it.extension(),
                                            ACTION,
                                            days.first(),
                                            days.last(),
                                            it.extension()))
                                    .toList()));
            return;
        }
        turn.removeButtons();
        send(
                new Actor.User(turn.account().id()),
                turn.team().id(),
                new Exports.Request(days, null, format.get(), turn.words().language()));
    }

    private static Message ranges(Turn turn, String format) {
        LocalDate today = turn.team().dayOf(turn.words().now());
        YearMonth month = YearMonth.from(today);
        YearMonth next = month.plusMonths(1);
        return Message.of(Html.lines(turn.say("export.ask_days"), turn.say("export.usage")))
                .row(
                        turn.key("export.this_month", ACTION, month.atDay(1), month.atEndOfMonth(), format),
                        turn.key("export.next_month", ACTION, next.atDay(1), next.atEndOfMonth(), format))
                .row(
                        turn.key("export.quarter", ACTION, today, today.plusDays(89), format),
                        turn.key(
                                "export.this_year",
                                ACTION,
                                today.withDayOfYear(1),
                                today.with(TemporalAdjusters.lastDayOfYear()),
                                format));
    }
}
