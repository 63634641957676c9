package dev.dutybot.core.billing;

/** An amount in the smallest unit of a currency. */
public record Price(long amount, String currency) {}
