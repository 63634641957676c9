import { longDay } from "../../time/wording";
import { dotted, Row } from "../../ui/List";
import { words } from "../../ui/strings";
import { Marks } from "./Marks";
import type { DryRun, Entry } from "./request";
import { listed, t } from "./strings";

const MOST_LINES_A_DAY = 12;

function describe({ kind, rota, start_time, end_time, zone }: Entry) {
  const hours = start_time && `${start_time}–${end_time}${zone ? ` ${zone === "Z" ? "UTC" : zone}` : ""}`;
  return dotted(kind !== "duty" && words[kind], rota, hours);
}

/** A line for each rota, stretch of hours and kind of absence, with its people. */
function linesOf(entries: Entry[]) {
  const people = new Map<string, string[]>();
  for (const it of entries) people.set(describe(it), [...(people.get(describe(it)) ?? []), it.person]);
  const lines = [...people].map(([what, names]) => (what ? `${what}: ` : "") + listed(names));
  return lines.length > MOST_LINES_A_DAY ? [...lines.slice(0, MOST_LINES_A_DAY), "…"] : lines;
}

/** The file's people, first days and marks, by which its owner sees at a glance whether it was read right. */
export function Contents({ summary }: { summary: DryRun }) {
  const days = [...new Set(summary.first_entries.map((it) => it.date))];
  const legend = Object.entries(summary.legend);
  return (
    <>
      <Row title={t.people(summary.people.length)} detail={listed(summary.people)} />
      {days.map((day) => (
        <Row
          key={day}
          title={longDay(day)}
          detail={linesOf(summary.first_entries.filter((it) => it.date === day)).join("\n")}
        />
      ))}
      {legend.length > 0 && <Row title={t.marks} detail={<Marks meanings={legend} />} />}
    </>
  );
}
