/** Asking for cover, swapping shifts, and time off. */
@NullMarked
package dev.dutybot.telegram.cover;

import org.jspecify.annotations.NullMarked;
