/** The operator's settings, from the environment and a {@code .env} file. */
@NullMarked
package dev.dutybot.app.settings;

import org.jspecify.annotations.NullMarked;
