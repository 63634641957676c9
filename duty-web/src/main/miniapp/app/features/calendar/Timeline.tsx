import "./timeline.css";
import { today } from "../../time/clock";
import { addDays, type Day, dayNumber, daysOf, type Month, monthOf, weekday } from "../../time/days";
import { longDay, weekdayName } from "../../time/wording";
import { Avatar, hueOf } from "../../ui/Avatar";
import { words } from "../../ui/strings";
import { groupBy, type Holiday, type Mark } from "./marks";
import { t } from "./strings";

/** People down, days across. */
export function Timeline({
  month,
  marks,
  holidays,
  onOpen,
}: {
  month: Month;
  marks: Mark[];
  holidays: Holiday[];
  onOpen(day: Day): void;
}) {
  const days = daysOf(month);
  const current = today();
  const inMonth = marks.filter((it) => monthOf(it.date) === month).sort((a, b) => a.person.localeCompare(b.person));
  const look = (day: Day) =>
    `${weekday(day) > 4 ? "weekend" : ""} ${holidays.some((it) => it.date === day) ? "holiday" : ""} ${day === current ? "current" : ""}`;
  return (
    <table class="timeline">
      <thead>
        <tr>
          <th scope="col">
            <span class="unseen">{t.person}</span>
          </th>
          {days.map((day) => (
            <th key={day} scope="col" class={look(day)}>
              <button type="button" aria-current={day === current ? "date" : undefined} onClick={() => onOpen(day)}>
                <span class="unseen">{longDay(day)}</span>
                <small aria-hidden="true">{weekdayName(day, "narrow")}</small>
                <span class="day-number" aria-hidden="true">
                  {dayNumber(day)}
                </span>
              </button>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {[...groupBy(inMonth, (it) => it.person_id)].map(([id, own]) => {
          const byDay = groupBy(own, (it) => it.date);
          const kindOn = (day: Day) =>
            byDay.get(day)?.some((it) => it.kind === "duty") ? "duty" : byDay.get(day)?.[0]?.kind;
          const name = own[0]?.person ?? "";
          return (
            <tr key={id} class={hueOf(id)}>
              <th scope="row" title={name}>
                <span class="timeline-person">
                  <Avatar id={id} name={name} />
                  <span>{name}</span>
                </span>
              </th>
              {days.map((day) => {
                const kind = kindOn(day);
                const ends = `${kindOn(addDays(day, -1)) === kind ? "" : "first"} ${kindOn(addDays(day, 1)) === kind ? "" : "last"}`;
                return (
                  // biome-ignore lint/a11y/useKeyWithClickEvents: the keyboard opens a day from its column's header
                  <td key={day} class={look(day)} onClick={() => onOpen(day)}>
                    {kind && (
                      <span class={`bar ${kind} ${ends}`} title={words[kind]}>
                        <span class="unseen">{words[kind]}</span>
                      </span>
                    )}
                  </td>
                );
              })}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
