/** Who is behind a web request: Telegram's signatures, API keys and browser sessions. */
@NullMarked
package dev.dutybot.core.signin;

import org.jspecify.annotations.NullMarked;
