/** Builds the use cases on their stores, by hand, one concept at a time. */
@NullMarked
package dev.dutybot.app.wiring;

import org.jspecify.annotations.NullMarked;
