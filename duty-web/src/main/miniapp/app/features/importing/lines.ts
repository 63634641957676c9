import type { Correction } from "./correction";
import type { Cell, LineRole, SheetPicture } from "./request";
import { roles, s } from "./sheetStrings";

/** A row or a column of a sheet. */
export interface Line {
  /** Its number or its letters. */
  id: string;
  title: string;
  role?: LineRole;
  cells: Cell[];
  /** How the option `role` names it. */
  address: string;
}

/** A, B, … Z, AA, AB, … */
const letters = (index: number): string =>
  (index < 26 ? "" : letters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

function line(sheet: SheetPicture, id: string, title: string, cells: Cell[]): Line {
  return { id, title, cells, role: sheet.roles[id], address: sheet.name ? `${sheet.name}!${id}` : id };
}

export const rowsOf = (sheet: SheetPicture) =>
  sheet.rows.map((cells, index) => line(sheet, String(index + 1), s.row(index + 1), cells));

export const columnsOf = (sheet: SheetPicture) =>
  (sheet.rows[0] ?? []).map((_, index) =>
    line(
      sheet,
      letters(index),
      s.column(letters(index)),
      sheet.rows.flatMap((row) => row[index] ?? []),
    ),
  );

export const topicOf = (line: Line) => `role ${line.address}`;

export const withRole = (line: Line, role: LineRole, sheetName?: string): Correction => ({
  topic: topicOf(line),
  title: `${line.title} → ${roles[role]}`,
  detail: sheetName,
  answers: [["role", `${line.address}=${role}`]],
});
