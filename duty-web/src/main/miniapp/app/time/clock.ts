import { type Day, dayOf } from "./days";

let skew = 0;
let wallClock = (instant: number) => new Date(instant);

/** The device's own clock and zone may be anything, so both come from the server. */
export function setClock(serverTime: string, zone: string) {
  skew = Date.parse(serverTime) - Date.now();
  wallClock = wallClockIn(zone);
}

function wallClockIn(zone: string): (instant: number) => Date {
  // Older web views know no zones that are plain offsets.
  const offset = /^(?:UTC|GMT|UT)?([+-])(\d\d):(\d\d)$/.exec(zone === "Z" ? "+00:00" : zone);
  if (offset) {
    const minutes = (Number(offset[2]) * 60 + Number(offset[3])) * (offset[1] === "-" ? -1 : 1);
    return (instant) => new Date(instant + minutes * 60_000);
  }
  const numeric = "numeric";
  const format = new Intl.DateTimeFormat("en-GB", {
    timeZone: zone,
    hourCycle: "h23",
    year: numeric,
    month: numeric,
    day: numeric,
    hour: numeric,
    minute: numeric,
  });
  return (instant) => {
    const parts = format.formatToParts(instant);
    const part = (type: string) => Number(parts.find((it) => it.type === type)?.value);
    return new Date(Date.UTC(part("year"), part("month") - 1, part("day"), part("hour"), part("minute")));
  };
}

export const now = () => Date.now() + skew;
export const today = (): Day => dayOf(wallClock(now()));
export const localDay = (instant: string): Day => dayOf(wallClock(Date.parse(instant)));
export const localTime = (instant: string) => wallClock(Date.parse(instant)).toISOString().slice(11, 16);

/** The instant of a local time. The second step mends a guess that lies across a clock change. */
export function instantAt(day: Day, time: string) {
  const wall = Date.parse(`${day}T${time}Z`);
  const closer = (guess: number) => guess + wall - wallClock(guess).getTime();
  return closer(closer(wall));
}
