package dev.dutybot.core.outgoing;

import java.util.List;

/** What a notice tells. */
public sealed interface Event {
    /** Other people are on duty in a rota than before. Either list may be empty. */
    record HandedOver(String rota, List<Announced.Slot> previous, List<Announced.Slot> onDuty) implements Event {}

    /** A shift that changed hands or hours is in both lists. */
    record RosterChanged(List<Announced.Slot> removed, List<Announced.Slot> added) implements Event {}

    record Trial() implements Event {}
}
