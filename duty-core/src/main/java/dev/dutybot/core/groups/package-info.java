/** The group chats that a team has connected, and what each of them shows. */
@NullMarked
package dev.dutybot.core.groups;

import org.jspecify.annotations.NullMarked;
