import { language, locale, strings } from "../platform/language";
import { localDay, localTime, today } from "./clock";
import { addDays, type Day, type Month } from "./days";

const t = strings(
  {
    today: "today",
    tomorrow: "tomorrow",
    d: "d",
    h: "h",
    min: "min",
    until: (moment: string) => `until ${moment}`,
    untilToday: (time: string) => `until today, ${time}`,
  },
  {
    today: "сегодня",
    tomorrow: "завтра",
    d: "д",
    h: "ч",
    min: "мин",
    until: (moment) => `до ${moment}`,
    untilToday: (time) => `сегодня до ${time}`,
  },
);

const formats = new Map<string, Intl.DateTimeFormat>();

function format(day: Day, options: Intl.DateTimeFormatOptions) {
  const key = locale() + JSON.stringify(options);
  const known = formats.get(key) ?? new Intl.DateTimeFormat(locale(), { ...options, timeZone: "UTC" });
  formats.set(key, known);
  return known.format(new Date(day)).replace(/\sг\.$/, "");
}

const unbroken = (text: string) => text.replaceAll(" ", "\u00a0");
const otherYear = (day: Day) => (day.slice(0, 4) === today().slice(0, 4) ? undefined : "numeric");

export const capital = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);
export const monthName = (month: Month) => `${format(`${month}-01`, { month: "long" })} ${month.slice(0, 4)}`;
export const monthTitle = (month: Month) => capital(monthName(month));
export const weekdayName = (day: Day) => capital(format(day, { weekday: "short" }));
/** For a narrow column. Russian is not read by single letters: three of them stand for two days each. */
export const weekdayLetters = (day: Day) => format(day, { weekday: language() === "ru" ? "short" : "narrow" });
export const longDay = (day: Day) =>
  capital(format(day, { weekday: "long", day: "numeric", month: "long", year: otherYear(day) }));
export const shortDay = (day: Day) => unbroken(format(day, { day: "numeric", month: "short", year: otherYear(day) }));

/** Such as "tomorrow, 09:00" or "Fri 15 Jan, 09:00". */
export function moment(instant: string) {
  const day = localDay(instant);
  const near = day === today() ? t.today : day === addDays(today(), 1) ? t.tomorrow : undefined;
  return `${near ?? `${format(day, { weekday: "short" })} ${shortDay(day)}`}, ${localTime(instant)}`;
}

export const until = (instant: string) =>
  localDay(instant) === today() ? t.untilToday(localTime(instant)) : t.until(moment(instant));

/** A span as seen from a day: an end that lies on another day names it. */
export function span(start: string, end: string, from: Day) {
  const point = (at: string) => (localDay(at) === from ? localTime(at) : `${shortDay(localDay(at))}, ${localTime(at)}`);
  return `${point(start)} – ${point(end)}`;
}

/** The two largest units, such as "1 d 4 h". */
export function duration(milliseconds: number) {
  const minutes = Math.max(1, Math.ceil(milliseconds / 60_000));
  const units = [
    { n: Math.floor(minutes / 1440), name: t.d },
    { n: Math.floor(minutes / 60) % 24, name: t.h },
    { n: minutes % 60, name: t.min },
  ];
  const first = units.findIndex((it) => it.n > 0);
  return units
    .slice(first, first + 2)
    .filter((it) => it.n > 0)
    .map((it) => `${it.n}\u00a0${it.name}`)
    .join("\u00a0");
}
