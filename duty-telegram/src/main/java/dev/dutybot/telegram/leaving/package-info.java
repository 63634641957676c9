/** Exporting and deleting a team, leaving one, and erasing an account. */
@NullMarked
package dev.dutybot.telegram.leaving;

import org.jspecify.annotations.NullMarked;
