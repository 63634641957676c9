package dev.dutybot.core.planning;

/** A person's days of duty, and how many of them are days off. */
record Tally(int days, int daysOff) {
    static final Tally NONE = new Tally(0, 0);

    Tally plus(boolean dayOff) {
        return new Tally(days + 1, daysOff + (dayOff ? 1 : 0));
    }
}
