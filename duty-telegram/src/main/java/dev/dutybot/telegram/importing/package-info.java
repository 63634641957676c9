/** Taking a schedule file from an admin. */
@NullMarked
package dev.dutybot.telegram.importing;

import org.jspecify.annotations.NullMarked;
