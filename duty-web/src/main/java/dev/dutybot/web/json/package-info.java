/** The JSON that programs read, the same from the command line and over HTTP, with the English inside it. */
@NullMarked
package dev.dutybot.web.json;

import org.jspecify.annotations.NullMarked;
