/** Telling how much each person has served. */
@NullMarked
package dev.dutybot.telegram.reports;

import org.jspecify.annotations.NullMarked;
