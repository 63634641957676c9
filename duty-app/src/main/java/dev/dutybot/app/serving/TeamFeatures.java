package dev.dutybot.app.serving;

import dev.dutybot.app.wiring.Installation;
import dev.dutybot.app.wiring.JoiningParts;
import dev.dutybot.app.wiring.PeopleParts;
import dev.dutybot.telegram.api.BotApi;
import dev.dutybot.telegram.chat.Callers;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Post;
import dev.dutybot.telegram.team.Cards;
import dev.dutybot.telegram.team.InviteLinks;
import dev.dutybot.telegram.team.LinkButtons;
import dev.dutybot.telegram.team.MergeButtons;
import dev.dutybot.telegram.team.NameDialogues;
import dev.dutybot.telegram.team.OwnerLink;
import dev.dutybot.telegram.team.RemoveButtons;
import dev.dutybot.telegram.team.Requests;
import dev.dutybot.telegram.team.RoleButtons;
import dev.dutybot.telegram.team.Start;
import dev.dutybot.telegram.team.TeamList;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Optional;

/** Puts together the parts of the bot that let people in and look after them. */
final class TeamFeatures {
    private static final System.Logger LOG = System.getLogger(TeamFeatures.class.getName());

    private TeamFeatures() {}

    static Feature of(Installation duty, BotApi api, Post post, Callers callers) {
        PeopleParts people = duty.people();
        JoiningParts joining = duty.joining();
        Cards cards = new Cards(people.directories(), joining.inviting());
        List<Feature> features = List.of(
                new TeamList(people.directories(), joining.admissions(), duty.founding(), api::username),
                cards,
                new NameDialogues(people.naming(), people.directories(), cards),
                new LinkButtons(people.links(), people.directories(), cards),
                new RoleButtons(duty.team().roles(), people.directories(), cards),
                new MergeButtons(people.merges(), people.directories(), cards),
                new RemoveButtons(people.removals()),
                new InviteLinks(joining.inviting(), cards, api::username, callers, post),
                new Requests(joining.admissions(), people.directories(), duty.founding(), callers, post),
                new OwnerLink(joining.firstOwner()));
        return routes -> features.forEach(feature -> feature.addTo(routes));
    }

    /** The one token that is logged on purpose: whoever reads the log runs the installation. */
    static void offerOwnerLink(Installation duty, Optional<String> botName) {
        duty.joining()
                .firstOwner()
                .offer()
                .ifPresent(token -> LOG.log(
                        Level.WARNING,
                        "No owner is set. To become the owner, "
                                + botName.map(name -> "open " + Start.link(name, OwnerLink.PREFIX + token))
                                        .orElse("send the bot /start " + OwnerLink.PREFIX + token)
                                + " (it works once, and until the next start)"));
    }
}
