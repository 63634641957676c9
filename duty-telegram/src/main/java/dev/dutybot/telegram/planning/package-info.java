/** The /plan dialogue: choosing, previewing, applying and undoing a generated roster. */
@NullMarked
package dev.dutybot.telegram.planning;

import org.jspecify.annotations.NullMarked;
