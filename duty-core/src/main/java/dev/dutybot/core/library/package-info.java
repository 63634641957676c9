/** What the importer library asks of the roster's rules. It is exported to that module alone, and is no part of the API. */
@NullMarked
package dev.dutybot.core.library;

import org.jspecify.annotations.NullMarked;
