/** The pages of {@code /settings}, which take each other's place in one message. */
@NullMarked
package dev.dutybot.telegram.settings;

import org.jspecify.annotations.NullMarked;
