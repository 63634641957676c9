/** A date such as 2027-01-12. Days are counted in UTC, where each has 24 hours. */
export type Day = string;
/** A month such as 2027-01. */
export type Month = string;

const DAY = 86_400_000;

export const dayOf = (date: Date): Day => date.toISOString().slice(0, 10);
export const isDay = (text: string) => /^2\d{3}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text);
export const addDays = (day: Day, days: number) => dayOf(new Date(Date.parse(day) + days * DAY));
export const monthOf = (day: Day): Month => day.slice(0, 7);
export const dayNumber = (day: Day) => Number(day.slice(8));
/** Monday is 0. */
export const weekday = (day: Day) => (new Date(day).getUTCDay() + 6) % 7;

/** The same day of another month, or that month's last. */
export function addMonths(day: Day, months: number): Day {
  const last = new Date(`${monthOf(day)}-01`);
  last.setUTCMonth(last.getUTCMonth() + months + 1, 0);
  last.setUTCDate(Math.min(dayNumber(day), last.getUTCDate()));
  return dayOf(last);
}

export function daysOf(month: Month): Day[] {
  const length = dayNumber(addDays(addMonths(`${month}-01`, 1), -1));
  return Array.from({ length }, (_, index) => addDays(`${month}-01`, index));
}

/** The whole weeks that a month touches. */
export function weeksOf(month: Month): Day[][] {
  const lead = weekday(`${month}-01`);
  return Array.from({ length: Math.ceil((lead + daysOf(month).length) / 7) }, (_, week) =>
    Array.from({ length: 7 }, (_, index) => addDays(`${month}-01`, week * 7 + index - lead)),
  );
}
