/** Checking an installation, and saying how to mend it. */
@NullMarked
package dev.dutybot.app.doctor;

import org.jspecify.annotations.NullMarked;
