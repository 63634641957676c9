import { useLayoutEffect, useState } from "preact/hooks";
import { useResource } from "../../api/hooks";
import { useSession } from "../../api/session";
import type { Shift } from "../../api/types";
import { launch } from "../../platform/launch";
import { today } from "../../time/clock";
import { type Day, monthOf, weeksOf } from "../../time/days";
import { Button, Segments, Switch } from "../../ui/controls";
import { FailureNote } from "../../ui/states";
import type { ShiftAction } from "../feature";
import { DaySheet } from "./DaySheet";
import { MonthBar } from "./MonthBar";
import { MonthGrid } from "./MonthGrid";
import type { Holiday } from "./marks";
import { t } from "./strings";
import { Timeline } from "./Timeline";

const wideScreen = matchMedia("(min-width: 960px)");

function useWide() {
  const [wide, setWide] = useState(wideScreen.matches);
  useLayoutEffect(() => {
    const follow = () => setWide(wideScreen.matches);
    wideScreen.addEventListener("change", follow);
    return () => wideScreen.removeEventListener("change", follow);
  }, []);
  return wide;
}

/** The query for every day that the cursor's month shows. */
export function shownRange(cursor: Day) {
  const days = weeksOf(monthOf(cursor)).flat();
  return `from=${days[0]}&to=${days.at(-1)}`;
}

export function Calendar({
  actions,
  openDay,
  onOpenDay,
}: {
  actions: ShiftAction[];
  openDay?: Day;
  onOpenDay(day?: Day): void;
}) {
  const { me, refresh } = useSession();
  const [moved, setCursor] = useState<Day>();
  const [onlyMine, setOnlyMine] = useState(launch.parts.includes("mine"));
  const [byPeople, setByPeople] = useState(false);
  const wide = useWide();
  const resting = moved ?? today();
  // A day opened from outside the grid brings its month along.
  const cursor = openDay && !weeksOf(monthOf(resting)).flat().includes(openDay) ? openDay : resting;
  const month = monthOf(cursor);
  const shifts = useResource<Shift[]>(`duties?${shownRange(cursor)}`);
  const holidays = useResource<Holiday[]>(`calendar-events?${shownRange(cursor)}`).data ?? [];
  const marks = (shifts.data ?? []).filter((it) => !onlyMine || !me.person || it.person_id === me.person.id);
  return (
    <section class="card calendar" aria-label={t.calendar} aria-busy={!shifts.data && !shifts.failure}>
      <MonthBar cursor={cursor} onMove={setCursor}>
        {month !== monthOf(today()) && (
          <Button small look="soft" onClick={() => setCursor(undefined)}>
            {t.today}
          </Button>
        )}
        {wide && (
          <Segments
            label={t.view}
            options={[
              [false, t.month],
              [true, t.timeline],
            ]}
            value={byPeople}
            onChange={setByPeople}
          />
        )}
      </MonthBar>
      <FailureNote failure={shifts.failure} onRetry={refresh} />
      {wide && byPeople ? (
        <Timeline month={month} marks={marks} holidays={holidays} onOpen={onOpenDay} />
      ) : (
        <MonthGrid cursor={cursor} marks={marks} holidays={holidays} onMove={setCursor} onOpen={onOpenDay} />
      )}
      {shifts.data?.length === 0 && <p class="note zone">{t.emptyMonth}</p>}
      <div class="calendar-foot">
        <p class="legend">
          <span class="legend-away">{t.absence}</span>
          {holidays.length > 0 && <span class="legend-holiday">{t.holiday}</span>}
        </p>
        {me.person && <Switch label={t.onlyMine} on={onlyMine} onChange={setOnlyMine} />}
      </div>
      {openDay && (
        <DaySheet
          day={openDay}
          shifts={shifts}
          holidays={holidays}
          actions={actions}
          onClose={() => {
            if (cursor !== resting) setCursor(cursor);
            onOpenDay(undefined);
          }}
        />
      )}
    </section>
  );
}
