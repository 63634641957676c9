package dev.dutybot.core.leaving;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.Refused;
import dev.dutybot.core.messaging.Outbox;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamEdits;
import dev.dutybot.core.team.TeamId;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Set;

/** Exporting everything that a team has. Changes to the team wait meanwhile, so it is one reading. */
public final class Archives {
    /** The kind of a letter that holds an archive. */
    public static final String LETTER = "archive";

    private static final String ACTION = "export_team";
    private static final int MOST_A_DAY = 10;
    private static final int MOST_ENTRIES = 500_000;
    /** A bot may upload 50 MB, but a waiting letter is copied several times in the heap. */
    private static final int MOST_MEBIBYTES = 10;

    private final TeamEdits edits;
    private final ArchiveReader reader;
    private final ArchiveWriter writer;
    private final Outbox outbox;

    public Archives(TeamEdits edits, ArchiveReader reader, ArchiveWriter writer, Outbox outbox) {
        this.edits = edits;
        this.reader = reader;
        this.writer = writer;
        this.outbox = outbox;
    }

    /** Takes a finished archive. */
    public interface Receiver<T> {
        T take(String fileName, byte[] zip);
    }

    /** For the command line, which streams it to a file and so has no limit. */
    public void write(TeamId team, OutputStream out) {
        edits.run(Actor.OPERATOR, team, Role.ADMIN, edit -> write(edit, Long.MAX_VALUE, out));
    }

    public <T> T pack(Actor actor, TeamId team, Receiver<T> receiver) {
        return edits.callEvenIfSuspended(actor, team, Role.ADMIN, edit -> pack(edit, receiver));
    }

    /** For a receiver that queues a {@link #LETTER}. The outbox holds at most one for each team. */
    public <T> T packForChat(Actor actor, TeamId team, Receiver<T> receiver) {
        return edits.callEvenIfSuspended(actor, team, Role.ADMIN, edit -> {
            if (outbox.holds(team, LETTER)) {
                throw Refusal.EXPORT_UNDER_WAY.with();
            }
            return pack(edit, receiver);
        });
    }

    static Refused tooLarge() {
        return Refusal.EXPORT_TOO_LARGE.with(MOST_MEBIBYTES, MOST_ENTRIES);
    }

    private <T> T pack(TeamEdits.Edit edit, Receiver<T> receiver) {
        Team team = edit.team();
        Instant dayAgo = edit.now().minus(Duration.ofDays(1));
        if (!team.isMain() && reader.audit().count(team.id(), Set.of(ACTION), dayAgo) >= MOST_A_DAY) {
            throw Refusal.TOO_MANY_EXPORTS.with(MOST_A_DAY);
        }
        Bounded zip = new Bounded();
        write(edit, MOST_ENTRIES, zip);
        return receiver.take("duty-" + team.slug() + "-" + team.dayOf(edit.now()) + ".zip", zip.kept.toByteArray());
    }

    private void write(TeamEdits.Edit edit, long mostEntries, OutputStream out) {
        writer.write(reader.open(edit.team(), edit.now(), mostEntries), out);
        edit.record(ACTION, Map.of(), Map.of());
    }

    /** Refuses as soon as the limit is passed. */
    private static final class Bounded extends OutputStream {
        private final ByteArrayOutputStream kept = new ByteArrayOutputStream();

        @Override
        public void write(int one) {
            write(new byte[] {(byte) one}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            if (kept.size() + length > MOST_MEBIBYTES << 20) {
                throw tooLarge();
            }
            kept.write(bytes, offset, length);
        }
    }
}
