import "./calendar.css";
import { useLayoutEffect, useRef } from "preact/hooks";
import { byRota, rotasOf } from "../../api/rotas";
import { useSession } from "../../api/session";
import { haptic } from "../../platform/telegram";
import { today } from "../../time/clock";
import { addDays, addMonths, type Day, dayNumber, monthOf, weekday, weeksOf } from "../../time/days";
import { longDay, weekdayName } from "../../time/wording";
import { hueOf } from "../../ui/Avatar";
import { describe, groupBy, type Holiday, type Mark } from "./marks";
import { useChipLabels } from "./useChipLabels";

const SWIPE = 50;
const MOST_NAMES = 3;
const MOST_AWAY = 3;

const KEYS: Record<string, (day: Day) => Day> = {
  ArrowLeft: (day) => addDays(day, -1),
  ArrowRight: (day) => addDays(day, 1),
  ArrowUp: (day) => addDays(day, -7),
  ArrowDown: (day) => addDays(day, 7),
  Home: (day) => addDays(day, -weekday(day)),
  End: (day) => addDays(day, 6 - weekday(day)),
  PageUp: (day) => addMonths(day, -1),
  PageDown: (day) => addMonths(day, 1),
};

interface Props {
  /** The day that the keyboard is on. Its month is shown. */
  cursor: Day;
  marks: Mark[];
  holidays?: Holiday[];
  onMove(day: Day): void;
  onOpen(day: Day): void;
}

export function MonthGrid({ cursor, marks, holidays = [], onMove, onOpen }: Props) {
  const { me, people } = useSession();
  const month = monthOf(cursor);
  const weeks = weeksOf(month);
  const byDay = groupBy(byRota(me, marks), (it) => it.date);
  const rotas = rotasOf(me, marks);
  const withRota = rotas.length > 1;
  const grid = useRef<HTMLDivElement>(null);
  const labels = useChipLabels(grid, [...people.map((it) => it.name), ...marks.map((it) => it.person)], rotas);
  const touch = useRef<Touch | undefined>(undefined);
  const typed = useRef(false);
  const shown = useRef({ month, slide: "" });
  if (shown.current.month !== month)
    shown.current = { month, slide: month > shown.current.month ? "later" : "earlier" };

  useLayoutEffect(() => {
    if (typed.current) grid.current?.querySelector<HTMLElement>(`[data-day="${cursor}"]`)?.focus();
    typed.current = false;
  }, [cursor]);

  function press(event: KeyboardEvent, day: Day) {
    const move = KEYS[event.key];
    if (!move || event.altKey || event.metaKey) return;
    event.preventDefault();
    typed.current = true;
    onMove(move(day));
  }

  function release(event: TouchEvent) {
    const [from, to] = [touch.current, event.changedTouches[0]];
    if (!from || !to) return;
    const across = to.clientX - from.clientX;
    if (Math.abs(across) > Math.max(SWIPE, 2 * Math.abs(to.clientY - from.clientY))) {
      haptic("selection");
      onMove(addMonths(cursor, across < 0 ? 1 : -1));
    }
  }

  const current = today();
  return (
    <div
      ref={grid}
      class="month"
      onTouchStart={(event) => {
        touch.current = event.touches.length === 1 ? event.touches[0] : undefined;
      }}
      onTouchEnd={release}
    >
      <div class="weekdays" aria-hidden="true">
        {weeks[0]?.map((day) => (
          <span key={day}>{weekdayName(day)}</span>
        ))}
      </div>
      <div key={month} class={`days ${shown.current.slide}`}>
        {weeks.flat().map((day) => {
          const all = byDay.get(day) ?? [];
          const holiday = holidays
            .filter((it) => it.date === day)
            .map((it) => it.summary)
            .join(", ");
          return (
            <button
              key={day}
              type="button"
              class={`day ${monthOf(day) === month ? "" : "outside"} ${holiday ? "holiday" : ""} ${weekday(day) > 4 ? "weekend" : ""}`}
              data-day={day}
              tabIndex={day === cursor ? 0 : -1}
              aria-current={day === current ? "date" : undefined}
              onKeyDown={(event) => press(event, day)}
              onClick={() => {
                haptic("selection");
                onOpen(day);
              }}
            >
              <span class="unseen">
                {[longDay(day), holiday, ...all.map((it) => describe(it, withRota))].filter(Boolean).join(". ")}
              </span>
              <span class="day-head" aria-hidden="true">
                <span class="day-number">{dayNumber(day)}</span>
                {holiday && <span class="day-holiday">{holiday}</span>}
              </span>
              <DayMarks marks={all} labels={labels} withRota={withRota} />
            </button>
          );
        })}
      </div>
    </div>
  );
}

function DayMarks({
  marks,
  labels,
  withRota,
}: {
  marks: Mark[];
  labels: ReturnType<typeof useChipLabels>;
  withRota: boolean;
}) {
  const duties = marks.filter((it) => it.kind === "duty");
  const away = marks.filter((it) => it.kind !== "duty");
  const chip = (mark: Mark, look: string) => (
    <span class={`${look} ${hueOf(mark.person_id)} ${mark.change ?? ""}`} title={describe(mark, withRota)}>
      <span>{labels.person(mark.person)}</span>
      {withRota && mark.rota && <small>{labels.rota(mark.rota)}</small>}
    </span>
  );
  const rest = (hidden: number) => hidden > 0 && <span class="more">+{hidden}</span>;
  return (
    <span class="day-marks" aria-hidden="true">
      {duties.slice(0, MOST_NAMES).map((it) => chip(it, "chip"))}
      {rest(duties.length - MOST_NAMES)}
      <span class="day-away">
        {away.slice(0, MOST_AWAY).map((it) => chip(it, "away"))}
        {rest(away.length - MOST_AWAY)}
      </span>
    </span>
  );
}
