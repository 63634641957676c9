/** The routes of the JSON API, one class an area. */
@NullMarked
package dev.dutybot.web.api;

import org.jspecify.annotations.NullMarked;
