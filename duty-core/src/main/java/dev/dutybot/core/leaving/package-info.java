/** Taking one's data away: exporting and deleting a team, leaving one, and erasing an account. */
@NullMarked
package dev.dutybot.core.leaving;

import org.jspecify.annotations.NullMarked;
