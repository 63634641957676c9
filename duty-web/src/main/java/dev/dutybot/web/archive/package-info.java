/** The ZIP that holds everything of a team, as docs/leaving.md describes it. */
@NullMarked
package dev.dutybot.web.archive;

import org.jspecify.annotations.NullMarked;
