/** Connecting groups, and keeping their pinned duty message right. */
@NullMarked
package dev.dutybot.telegram.groups;

import org.jspecify.annotations.NullMarked;
