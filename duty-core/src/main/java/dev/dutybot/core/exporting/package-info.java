/** Giving a team's roster back as a file. */
@NullMarked
package dev.dutybot.core.exporting;

import org.jspecify.annotations.NullMarked;
