/** Showing who is on duty. */
@NullMarked
package dev.dutybot.telegram.roster;

import org.jspecify.annotations.NullMarked;
