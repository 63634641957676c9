/** The addresses that a team's admin types: those for notices, and the holiday calendar's. */
@NullMarked
package dev.dutybot.telegram.addresses;

import org.jspecify.annotations.NullMarked;
