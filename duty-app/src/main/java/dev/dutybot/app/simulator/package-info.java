/** A stand-in for Telegram on loopback, for tests, benchmarks and the demo. Start at {@link BotApiSimulator}. */
@NullMarked
package dev.dutybot.app.simulator;

import org.jspecify.annotations.NullMarked;
