package dev.dutybot.core.importing;

import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Handover;
import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Problem;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an import did, or would do. Entries and people carry the names that the team knows them by.
 *
 * @param change what to hand to {@link Undo}; null for a preview, and when nothing changed
 * @param handovers the handover that each imported rota has on these days
 * @param handoverMoved whether a rota had another handover before
 */
public record ImportSummary(
        @Nullable ChangeId change,
        Days days,
        Map<String, Handover> handovers,
        boolean handoverMoved,
        List<String> people,
        List<String> newPeople,
        List<Entry> added,
        List<Entry> removed,
        int unchanged,
        List<Problem> fileWarnings,
        List<ImportWarning> warnings) {}
