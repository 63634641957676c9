package dev.dutybot.core.watch;

/** The port to telling people things. What is told goes out if the calling transaction commits. */
public interface Notices {

    void tell(Team team, Account account, Notice notice);

    /** To the team's groups. */
    void digest(Team team, Days days, List<Shift> shifts);
}
