/** A team's people, rotas, plan and covers, and the shifts that follow from them. */
@NullMarked
package dev.dutybot.core.roster;

import org.jspecify.annotations.NullMarked;
