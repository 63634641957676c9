/** Generating a fair roster: a pure solver, and the use cases that preview, apply and extend a plan. */
@NullMarked
package dev.dutybot.core.planning;

import org.jspecify.annotations.NullMarked;
