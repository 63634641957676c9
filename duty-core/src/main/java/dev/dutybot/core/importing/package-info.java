/** Taking a schedule file into a team's roster, and taking it back. */
@NullMarked
package dev.dutybot.core.importing;

import org.jspecify.annotations.NullMarked;
