package dev.dutybot.core.watch;

/** The quiet hours that hold an instant, for one account. */
record Quiet(Instant start, Instant endExclusive) {

    static Optional<Quiet> at(Instant instant, Account account, Team team) {
        QuietHours hours = account.preferences().quietHours();
        if (hours == null) {
            return Optional.empty();
        }
        ZoneId zone = requireNonNullElse(account.preferences().zone(), team.zone());
        Handover daily = new Handover(hours.start(), hours.end(), zone);
        LocalDate today = LocalDate.ofInstant(instant, zone);
        return Stream.of(today.minusDays(1), today)
                .map(day -> new Quiet(daily.startOn(day), daily.endOn(day).orElseThrow()))
                .filter(it -> !instant.isBefore(it.start) && instant.isBefore(it.endExclusive))
                .findFirst();
    }
}
