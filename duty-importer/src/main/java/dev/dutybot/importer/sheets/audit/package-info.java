/** Checks that every filled cell was used or left out for a reason, and asks about those that look like the roster. */
@NullMarked
package dev.dutybot.importer.sheets.audit;

import org.jspecify.annotations.NullMarked;
