/** The people of a roster: their names, their accounts, and their leaving. */
@NullMarked
package dev.dutybot.core.people;

import org.jspecify.annotations.NullMarked;
