package dev.dutybot.web.outgoing;

import dev.dutybot.core.outgoing.Announced;
import dev.dutybot.core.outgoing.Event;
import dev.dutybot.core.team.Team;
import java.text.MessageFormat;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.stream.Collectors;

/** A notice for a channel in Slack or Mattermost, in the team's language and zone. */
record SlackText(Team team) {
    private static final int MOST_LISTED = 10;

    String of(Event event) {
        String name = literal(team.name());
        return switch (event) {
            case Event.HandedOver it ->
                (it.onDuty().isEmpty()
                                ? say("nobody", name, literal(it.rota()))
                                : say("on_duty", name, literal(it.rota()), people(it.onDuty())))
                        + (it.previous().isEmpty() ? "" : " " + say("previous", people(it.previous())));
            case Event.RosterChanged it ->
                say("changed", name, team.zone().getId())
                        + shifts("removed", it.removed())
                        + shifts("added", it.added());
            case Event.Trial it -> say("test", name);
        };
    }

    /**
     * The two share no way of escaping, but neither reads markup in a code span. Slack still reads angle brackets
     * there, so they become look-alikes, and a zero-width space breaks what could be a mention.
     */
    static String literal(String name) {
        return "`" + name.replace('`', '\'').replace('<', '‹').replace('>', '›').replaceAll("[@&]", "$0\u200B") + "`";
    }

    private static String people(List<Announced.Slot> slots) {
        return slots.stream().map(it -> literal(it.person())).distinct().collect(Collectors.joining(", "));
    }

    private String shifts(String key, List<Announced.Slot> slots) {
        DateTimeFormatter time = DateTimeFormatter.ofPattern(
                        "d MMM yyyy HH:mm", team.language().locale())
                .withZone(team.zone());
        return slots.stream()
                        .limit(MOST_LISTED)
                        .map(it -> "\n"
                                + say(
                                        key,
                                        literal(it.person()),
                                        literal(it.rota()),
                                        time.format(it.start()),
                                        time.format(it.endExclusive())))
                        .collect(Collectors.joining())
                + (slots.size() > MOST_LISTED ? "\n" + say("more", slots.size() - MOST_LISTED) : "");
    }

    private String say(String key, Object... arguments) {
        Locale locale = team.language().locale();
        String template = ResourceBundle.getBundle("dev.dutybot.web.outgoing.slack", locale)
                .getString(key);
        return new MessageFormat(template, locale).format(arguments);
    }
}
