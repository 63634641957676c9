package dev.dutybot.telegram.reports;

import dev.dutybot.core.reports.Report;
import dev.dutybot.core.reports.ReportDelivery;
import dev.dutybot.core.reports.Reports;
import dev.dutybot.core.reports.Tally;
import dev.dutybot.core.roster.Days;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.wording.Html;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;

/** {@code /stats [YEAR | MONTH | FROM TO]}. */
public record Stats(Reports reports, ReportDelivery delivery) implements Feature {
    private static final String SHOW = "stats.show";
    private static final String FILE = "stats.file";

    @Override
    public void addTo(Routes routes) {
        routes.command(
                "stats",
                Audience.MEMBERS,
                Routes.Place.PRIVATE,
                turn -> period(turn)
                        .ifPresentOrElse(days -> show(turn, days), () -> turn.reply(turn.say("stats.usage"))));
        routes.button(SHOW, Audience.MEMBERS, (turn, dates) -> show(turn, between(dates)));
        routes.button(
                FILE,
                Audience.MEMBERS,
                (turn, dates) -> delivery.send(turn.account().id(), turn.team().id(), report(turn, between(dates))));
    }

    private void show(Turn turn, Days days) {
        List<Html> lines = report(turn, days).rows().stream()
                .filter(row -> !row.total().time().isZero())
                .map(row -> Html.lines(
                        turn.say("stats.person", row.person().name(), amount(turn, row.total())),
                        isNone(row.weekend()) ? Html.EMPTY : turn.say("stats.weekend", amount(turn, row.weekend())),
                        isNone(row.holiday()) ? Html.EMPTY : turn.say("stats.holiday", amount(turn, row.holiday()))))
                .toList();
        YearMonth month = thisMonth(turn);
        turn.show(Message.of(Html.paragraphs(
                        turn.say("stats.title", turn.words().days(days)),
                        lines.isEmpty() ? turn.say("stats.empty") : Html.lines(lines)))
                .row(
                        choice(turn, "stats.last_month", whole(month.minusMonths(1))),
                        choice(turn, "stats.this_month", whole(month)),
                        choice(turn, "stats.this_year", year(month.getYear())))
                .row(turn.key("stats.csv", FILE, days.first(), days.last())));
    }

    private Report report(Turn turn, Days days) {
        return reports.of(turn.actor(), turn.team().id(), days, null);
    }

    private static boolean isNone(Tally tally) {
        return tally.shifts() == 0 && tally.time().isZero();
    }

    private static Html amount(Turn turn, Tally tally) {
        String point = turn.words().label("stats.point");
        return turn.say(
                "stats.amount",
                tally.shiftsText().replace(".", point),
                tally.hoursText().replace(".", point));
    }

    private static Key choice(Turn turn, String label, Days days) {
        return turn.key(label, SHOW, days.first(), days.last());
    }

    private static Optional<Days> period(Turn turn) {
        String typed = turn.arguments().strip();
        List<String> dates = List.of(typed.split("\\s+", -1));
        try {
            if (typed.matches("\\d{4}")) {
                return Optional.of(year(Integer.parseInt(typed)));
            }
            return Optional.of(
                    dates.size() == 2
                            ? between(dates)
                            : whole(typed.isEmpty() ? thisMonth(turn) : YearMonth.parse(typed)));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static YearMonth thisMonth(Turn turn) {
        return YearMonth.from(turn.team().dayOf(turn.words().now()));
    }

    private static Days between(List<String> dates) {
        return Days.asked(LocalDate.parse(dates.getFirst()), LocalDate.parse(dates.getLast()));
    }

    private static Days whole(YearMonth month) {
        return Days.asked(month.atDay(1), month.atEndOfMonth());
    }

    private static Days year(int year) {
        return Days.asked(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31));
    }
}
