/** What the readers of all formats share: limits, decoding, marks, dates, entries and wording. */
@NullMarked
package dev.dutybot.importer.reading;

import org.jspecify.annotations.NullMarked;
