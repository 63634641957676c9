/** The demo: the real product on throwaway data, with the simulator in Telegram's place. */
@NullMarked
package dev.dutybot.app.demo;

import org.jspecify.annotations.NullMarked;
