package dev.dutybot.core.importing;

import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.team.TeamId;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The port to what a team's files have left behind besides their entries. */
public interface FileMemory {

    /** Reading options, each as its name and value, oldest first. */
    List<Answer> answers(TeamId team);

    /** Replaces an earlier answer with the same option and subject. */
    void remember(TeamId team, Answer answer);

    void forget(TeamId team, Answer answer);

    /** The usernames written beside people who are not linked yet, in lower case. */
    Map<PersonId, String> handles(TeamId team);

    void setHandle(TeamId team, PersonId person, @Nullable String username);

    /** The subject is a mark, a name as it is written, the shape of a reading, or empty. */
    record Answer(String option, String subject, String value) {}
}
