/** The pages that the front-end build puts in the jar. */
@NullMarked
package dev.dutybot.web.miniapp;

import org.jspecify.annotations.NullMarked;
