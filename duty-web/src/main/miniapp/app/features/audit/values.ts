import { addDays, isDay } from "../../time/days";
import { capital, duration, moment, shortDay, weekdayName } from "../../time/wording";
import { groupBy } from "../calendar/marks";
import { meaningOf } from "../importing/meaning";
import { codes, t } from "./fieldStrings";

/** Words a stored value, or gives nothing if it does not know its form. */
type Reader = (value: string) => string | false | undefined;

const WEEKDAYS = ["MONDAY", "TUESDAY", "WEDNESDAY", "THURSDAY", "FRIDAY", "SATURDAY", "SUNDAY"];
const A_MONDAY = "2024-01-01";

function milliseconds(isoDuration: string) {
  const parts = /^PT(?:(\d+)H)?(?:(\d+)M)?(?:\d+S)?$/.exec(isoDuration);
  return parts ? (Number(parts[1] ?? 0) * 60 + Number(parts[2] ?? 0)) * 60_000 : undefined;
}

const instant: Reader = (value) => !Number.isNaN(Date.parse(value)) && moment(value);
const days: Reader = (value) =>
  value.split("/").every(isDay) && [...new Set(value.split("/"))].map(shortDay).join(" – ");
const weekday: Reader = (value) => WEEKDAYS.includes(value) && weekdayName(addDays(A_MONDAY, WEEKDAYS.indexOf(value)));
const toggle: Reader = (value) => (value === "true" ? t.on : value === "false" && t.off);
const length: Reader = (value) => {
  const time = milliseconds(value);
  return time !== undefined && duration(time);
};
const lead: Reader = (value) => {
  const time = milliseconds(value);
  return time !== undefined && (time === 0 ? t.atStart : t.before(duration(time)));
};
const listOf =
  (item: Reader): Reader =>
  (value) =>
    value
      .replace(/^\[|]$/g, "")
      .split(", ")
      .map((it) => item(it) || it)
      .join(", ") || "—";

// By field and never by the value's look, since a name may look like anything.
const READERS: Record<string, Reader> = {
  start: instant,
  end: instant,
  return_start: instant,
  return_end: instant,
  until: instant,
  days,
  from: days,
  kind: (value) => capital(meaningOf(value)),
  code: meaningOf,
  working_days: listOf(weekday),
  digest_day: weekday,
  reminders: listOf(lead),
  alarm_minutes: (value) => lead(`PT${value}M`),
  confirm_within: length,
  change_notices: toggle,
  swap_approval: toggle,
  gap_warnings: toggle,
};

export const readable = (field: string, value: string) =>
  value === "" ? "—" : READERS[field]?.(value) || codes[field]?.[value] || value;

/** A line of an import's entries, such as "2027-02-01 duty:night Anna". */
function importedEntry(line: string, rotas: string[]) {
  const [, day = "", kind = "", rest = ""] = /^(\S+) (duty:|[a-z]+ )(.+)$/.exec(line) ?? [];
  if (kind !== "duty:") return { day, what: `${rest}, ${meaningOf(kind.trim())}` };
  // Only a space parts the rota from the person, and both may hold spaces.
  const known = rotas.filter((it) => rest.startsWith(`${it} `)).sort((a, b) => b.length - a.length)[0];
  const rota = known ?? rest.split(" ")[0] ?? "";
  return {
    day,
    what: `${rest.slice(rota.length + 1)}, ${meaningOf(known && rotas.length === 1 ? "duty" : kind + rota)}`,
  };
}

/** An import's entries, as a line of days for each person and kind. */
export function importedEntries(lines: string[], rotas: string[]) {
  const entries = lines.map((it) => importedEntry(it, rotas));
  if (!entries.every((it) => isDay(it.day))) return lines;
  return [...groupBy(entries, (it) => it.what)].map(
    ([what, own]) => `• ${what}: ${own.map((it) => shortDay(it.day)).join(", ")}`,
  );
}

/** A plan's entries, such as "Anna 5". */
export const plannedLoads = (lines: string[]) =>
  lines.map((it) => it.replace(/ (\d+)$/, (_, n) => `: ${t.days(Number(n))}`));
