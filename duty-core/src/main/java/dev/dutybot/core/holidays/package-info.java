/** Public holidays, copied from a calendar on the web. */
@NullMarked
package dev.dutybot.core.holidays;

import org.jspecify.annotations.NullMarked;
