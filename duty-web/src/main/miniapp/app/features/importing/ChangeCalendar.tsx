import { useState } from "preact/hooks";
import { useResource } from "../../api/hooks";
import { byRota, rotasOf } from "../../api/rotas";
import { useSession } from "../../api/session";
import type { Shift } from "../../api/types";
import { today } from "../../time/clock";
import type { Day } from "../../time/days";
import { longDay } from "../../time/wording";
import { Avatar } from "../../ui/Avatar";
import { dotted, Row, Section } from "../../ui/List";
import { Sheet } from "../../ui/Sheet";
import { FailureNote } from "../../ui/states";
import { words } from "../../ui/strings";
import { shownRange } from "../calendar/Calendar";
import { MonthBar } from "../calendar/MonthBar";
import { MonthGrid } from "../calendar/MonthGrid";
import type { Mark } from "../calendar/marks";
import type { DryRun, Entry } from "./request";
import { t } from "./strings";

const identity = (it: Pick<Entry, "person" | "date" | "kind" | "rota">) =>
  JSON.stringify([it.person, it.date, it.kind, it.rota]);

/** The roster as it stands, with a dry run's additions and removals drawn over it. */
export function ChangeCalendar({ summary }: { summary: DryRun }) {
  const { people, me } = useSession();
  const { added_entries: added, removed_entries: removed } = summary;
  const changedDays = [...added, ...removed].map((it) => it.date).sort();
  const [cursor, setCursor] = useState(changedDays.find((it) => it >= today()) ?? changedDays[0] ?? summary.from);
  const [openDay, setOpenDay] = useState<Day>();
  const shifts = useResource<Shift[]>(`duties?${shownRange(cursor)}`);

  // New people have no id yet, so they borrow the next ones for their colours.
  const lastId = Math.max(0, ...people.map((it) => it.id));
  const ids = new Map([
    ...summary.new_people.map((name, index) => [name, lastId + index + 1] as const),
    ...people.map((it) => [it.name, it.id] as const),
  ]);
  const marked = (entries: Entry[], change: Mark["change"]): Mark[] =>
    entries.map((it) => ({ ...it, person_id: ids.get(it.person) ?? 0, change }));
  const gone = new Set(removed.map(identity));
  const staying = (shifts.data ?? []).filter((it) => !gone.has(identity({ ...it, person: it.cover_for ?? it.person })));
  const marks: Mark[] = [...marked(added, "added"), ...marked(removed, "removed"), ...staying];
  const ofOpenDay = byRota(me, marks).filter((it) => it.date === openDay);
  const withRota = rotasOf(me, marks).length > 1;

  return (
    <section>
      <div class="card calendar">
        <MonthBar cursor={cursor} onMove={setCursor} />
        <FailureNote failure={shifts.failure} />
        <MonthGrid cursor={cursor} marks={marks} onMove={setCursor} onOpen={setOpenDay} />
      </div>
      <p class="note">{changedDays.length < summary.added + summary.removed ? t.partial : t.legend}</p>
      {openDay && (
        <Sheet title={longDay(openDay)} onClose={() => setOpenDay(undefined)}>
          <Section>
            {ofOpenDay.map((it) => (
              <Row
                key={identity(it) + it.change}
                lead={<Avatar id={it.person_id} name={it.person} />}
                title={it.person}
                detail={dotted(t[it.change ?? "unchanged"], words[it.kind], withRota && it.rota)}
              />
            ))}
            {ofOpenDay.length === 0 && <Row title={t.noChange} />}
          </Section>
        </Sheet>
      )}
    </section>
  );
}
