package dev.dutybot.core.roster;

public record PersonId(long value) {}
