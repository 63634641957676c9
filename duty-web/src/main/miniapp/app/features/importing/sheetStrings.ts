import { strings } from "../../platform/language";
import type { LineRole } from "./request";

export const s = strings(
  {
    title: "How the file is read",
    hint: "Tap a row or a column to say what it holds.",
    sheets: "Sheet",
    key: "Key",
    row: (number: number) => `Row ${number}`,
    column: (letters: string) => `Column ${letters}`,
    rowOrColumn: "Row or column",
    holds: "What does it hold?",
    present: "as it is read now",
    asBefore: "Take back my change",
    part: (rows: number, height: number, columns: number, width: number) =>
      `Shown: ${rows} of ${height} rows, ${columns} of ${width} columns.`,
  },
  {
    title: "Как прочитан файл",
    hint: "Нажмите на строку или столбец и укажите, что там записано.",
    sheets: "Лист",
    key: "Обозначения",
    row: (number) => `Строка ${number}`,
    column: (letters) => `Столбец ${letters}`,
    rowOrColumn: "Строка или столбец",
    holds: "Что здесь записано?",
    present: "так прочитано сейчас",
    asBefore: "Отменить мою правку",
    part: (rows, height, columns, width) => `Показано строк: ${rows} из ${height}, столбцов: ${columns} из ${width}.`,
  },
);

export const roles = strings<Record<LineRole, string>>(
  {
    dates: "Dates",
    people: "People",
    rotas: "Rotas",
    marks: "Marks",
    hours: "Hours",
    ends: "Ends",
    handles: "Usernames",
    headings: "Headings",
    ignore: "Left out",
    unclear: "Unclear",
  },
  {
    dates: "Даты",
    people: "Люди",
    rotas: "Линии",
    marks: "Отметки",
    hours: "Часы",
    ends: "Окончания",
    handles: "Ники",
    headings: "Заголовки",
    ignore: "Пропуск",
    unclear: "Неясно",
  },
);

/** The roles that an admin can give, in the order in which they are offered. */
export const GIVEN_ROLES = [
  "people",
  "ignore",
  "dates",
  "marks",
  "rotas",
  "hours",
  "ends",
  "handles",
  "headings",
] as const;

export const examples = strings<Record<(typeof GIVEN_ROLES)[number], string>>(
  {
    people: "Names",
    ignore: "Notes, totals and all else that is not the roster",
    dates: "The days of the roster",
    marks: "Such as X, night or vacation",
    rotas: "The names of rotas or shifts",
    hours: "Such as 08:00-20:00, or when a duty starts",
    ends: "The day or time at which a duty ends",
    handles: "In Telegram, such as @anna",
    headings: "The names of the other rows or columns",
  },
  {
    people: "Имена",
    ignore: "Заметки, итоги и всё, что не относится к графику",
    dates: "Дни графика",
    marks: "Например X, ночь или отпуск",
    rotas: "Названия линий или смен",
    hours: "Например 08:00-20:00 или начало дежурства",
    ends: "День или время конца дежурства",
    handles: "В Telegram, например @anna",
    headings: "Названия остальных строк или столбцов",
  },
);
