/** Messages in English and Russian, in which whatever people typed stays text. */
@NullMarked
package dev.dutybot.telegram.wording;

import org.jspecify.annotations.NullMarked;
