package dev.dutybot.core.importing;

public record ChangeId(long value) {}
