package dev.dutybot.telegram.feeds;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.feeds.FeedLink;
import dev.dutybot.core.feeds.Feeds;
import dev.dutybot.core.feeds.Scope;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.wording.Html;
import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code /calendar_link}. The message with the links is never rewritten, since they cannot be shown again. */
public final class CalendarLink implements Feature {
    private static final List<Duration> ALARMS =
            List.of(Duration.ofMinutes(15), Duration.ofHours(1), Duration.ofDays(1));

    private final Feeds feeds;
    private final UnaryOperator<String> address;

    /** The address turns a token into a link. */
    public CalendarLink(Feeds feeds, UnaryOperator<String> address) {
        this.feeds = feeds;
        this.address = address;
    }

    @Override
    public void addTo(Routes routes) {
        routes.command("calendar_link", Audience.MEMBERS, Routes.Place.PRIVATE, turn -> giveLinks(turn, false));
        routes.button(
                "feed.ask_renew",
                Audience.MEMBERS,
                (turn, none) -> turn.reply(Message.of(turn.say("feed.ask_renew"))
                        .row(turn.key("feed.do_renew", "feed.renew"), turn.key("feed.keep", "feed.keep"))));
        routes.button("feed.renew", Audience.MEMBERS, (turn, none) -> giveLinks(turn, true));
        routes.button("feed.keep", Audience.MEMBERS, (turn, none) -> turn.show(turn.say("feed.kept")));
        routes.button("feed.ask_alarm", Audience.MEMBERS, (turn, none) -> askAlarm(turn));
        routes.button("feed.alarm", Audience.MEMBERS, (turn, arguments) -> {
            Duration alarm = arguments.isEmpty() ? null : Duration.parse(arguments.getFirst());
            feeds.setAlarm(turn.actor(), turn.team().id(), Scope.PERSONAL, alarm);
            turn.show(Html.lines(alarmLine(turn, alarm), turn.say("feed.alarm_changed")));
        });
    }

    private void giveLinks(Turn turn, boolean renew) {
        Actor actor = turn.actor();
        TeamId team = turn.team().id();
        Duration alarm =
                feeds.newest(actor, team, Scope.PERSONAL).map(FeedLink::alarm).orElse(null);
        boolean earlier = Stream.of(Scope.values())
                .anyMatch(it -> feeds.newest(actor, team, it).isPresent());
        if (renew) {
            Stream.of(Scope.values()).forEach(scope -> feeds.revoke(actor, team, scope));
            turn.show(turn.say("feed.renewed"));
        }
        boolean onRoster = feeds.isOnRoster(actor, team);
        Html personal = onRoster
                ? Html.lines(
                        turn.say("feed.personal", address.apply(feeds.create(actor, team, Scope.PERSONAL, alarm))),
                        alarmLine(turn, alarm))
                : turn.words().refusal(Refusal.NO_PERSONAL_FEED.with());
        Message message = Message.of(Html.paragraphs(
                personal,
                turn.say("feed.team", address.apply(feeds.create(actor, team, Scope.TEAM, null))),
                turn.say("feed.how"),
                address.apply("").startsWith("https:") ? Html.EMPTY : turn.say("feed.not_public"),
                earlier && !renew ? turn.say("feed.earlier") : Html.EMPTY));
        Key renewal = turn.key("feed.renew", "feed.ask_renew");
        turn.reply(onRoster ? message.row(turn.key("feed.alarm", "feed.ask_alarm"), renewal) : message.row(renewal));
    }

    private static void askAlarm(Turn turn) {
        List<Key> choices = ALARMS.stream()
                .map(it -> Key.press(turn.words().duration(it), "feed.alarm", it))
                .toList();
        turn.reply(
                Message.of(turn.say("feed.ask_alarm")).grid(3, choices).row(turn.key("feed.no_alarm", "feed.alarm")));
    }

    private static Html alarmLine(Turn turn, @Nullable Duration alarm) {
        return alarm == null
                ? turn.say("feed.alarm_off")
                : turn.say("feed.alarm_on", turn.words().duration(alarm));
    }
}
