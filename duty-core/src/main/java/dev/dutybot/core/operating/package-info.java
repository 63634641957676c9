/** What the owners of an installation do across its teams. */
@NullMarked
package dev.dutybot.core.operating;

import org.jspecify.annotations.NullMarked;
