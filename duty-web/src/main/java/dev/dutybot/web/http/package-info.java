/** The frame of the API: what every route gets, and what every request goes through. */
@NullMarked
package dev.dutybot.web.http;

import org.jspecify.annotations.NullMarked;
