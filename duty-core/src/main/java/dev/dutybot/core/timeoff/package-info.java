/** The absences that people enter themselves. */
@NullMarked
package dev.dutybot.core.timeoff;

import org.jspecify.annotations.NullMarked;
