/** Teams, the accounts in them, and who may do what. */
@NullMarked
package dev.dutybot.core.team;

import org.jspecify.annotations.NullMarked;
