/** How much each person has served. */
@NullMarked
package dev.dutybot.core.reports;

import org.jspecify.annotations.NullMarked;
