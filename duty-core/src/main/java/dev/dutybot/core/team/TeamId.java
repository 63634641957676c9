package dev.dutybot.core.team;

public record TeamId(long value) {}
