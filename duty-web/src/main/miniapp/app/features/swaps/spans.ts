import type { Shift } from "../../api/types";
import { instantAt, localDay } from "../../time/clock";
import { addDays } from "../../time/days";
import { moment } from "../../time/wording";

export interface Span {
  start: string;
  end: string;
}

export const when = (span: Span) => `${moment(span.start)} – ${moment(span.end)}`;

/** The back-to-back shifts that this one is among. The list is in order of start. */
export function stretchOf(shift: Shift, all: Shift[]): Span {
  const own = all.filter((it) => it.person_id === shift.person_id && it.rota === shift.rota);
  return {
    start: own.reduceRight((start, it) => (it.end === start ? it.start : start), shift.start),
    end: own.reduce((end, it) => (it.start === end ? it.end : end), shift.end),
  };
}

/** The first such hours from the shift's start, if they lie within it. */
export function partOf(shift: Span, from: string, until: string): Span | undefined {
  if (!from || !until) return undefined;
  const next = (time: string, earliest: number) =>
    [0, 1]
      .map((days) => instantAt(addDays(localDay(new Date(earliest).toISOString()), days), time))
      .find((it) => it >= earliest) ?? earliest;
  const start = next(from, Date.parse(shift.start));
  const end = next(until, start + 1);
  return end > Date.parse(shift.end)
    ? undefined
    : { start: new Date(start).toISOString(), end: new Date(end).toISOString() };
}
