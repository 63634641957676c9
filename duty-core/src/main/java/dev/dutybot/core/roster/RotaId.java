package dev.dutybot.core.roster;

public record RotaId(long value) {}
