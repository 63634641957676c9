/** Standing in for somebody's shift. */
@NullMarked
package dev.dutybot.core.cover;

import org.jspecify.annotations.NullMarked;
