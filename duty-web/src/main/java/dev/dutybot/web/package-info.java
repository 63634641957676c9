/** The HTTP server. */
@NullMarked
package dev.dutybot.web;

import org.jspecify.annotations.NullMarked;
