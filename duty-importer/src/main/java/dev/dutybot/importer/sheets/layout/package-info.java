/** Finds where a sheet's days run, and whether people or rotas lie across them. */
@NullMarked
package dev.dutybot.importer.sheets.layout;

import org.jspecify.annotations.NullMarked;
