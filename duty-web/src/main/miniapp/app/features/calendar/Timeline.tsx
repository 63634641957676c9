import "./timeline.css";
import { byRota, rotasOf } from "../../api/rotas";
import { useSession } from "../../api/session";
import { today } from "../../time/clock";
import { addDays, type Day, dayNumber, daysOf, type Month, monthOf, weekday } from "../../time/days";
import { longDay, weekdayLetters } from "../../time/wording";
import { Avatar, hueOf } from "../../ui/Avatar";
import { dotted } from "../../ui/List";
import { words } from "../../ui/strings";
import { rotaSigns } from "./labels";
import { groupBy, type Holiday, type Mark } from "./marks";
import { t } from "./strings";

/** A person's bars on one day: one for each rota that they hold, else one for their absence. */
function barsOf(marks: Mark[] = []) {
  const duties = marks.filter(
    (it, index) => it.kind === "duty" && marks.findIndex((other) => other.rota === it.rota) === index,
  );
  return duties.length > 0 ? duties : marks.slice(0, 1);
}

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
  const { me } = useSession();
  const rotas = rotasOf(me, marks);
  const sign = rotas.length > 1 ? rotaSigns(rotas) : undefined;
  const days = daysOf(month);
  const current = today();
  const inMonth = byRota(me, marks)
    .filter((it) => monthOf(it.date) === month)
    .sort((a, b) => a.person.localeCompare(b.person));
  const look = (day: Day) =>
    `${weekday(day) > 4 ? "weekend" : ""} ${holidays.some((it) => it.date === day) ? "holiday" : ""} ${day === current ? "current" : ""}`;
  return (
    <>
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
                  <small aria-hidden="true">{weekdayLetters(day)}</small>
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
            const shape = (day: Day) => JSON.stringify(barsOf(byDay.get(day)).map((it) => [it.kind, it.rota]));
            const name = own[0]?.person ?? "";
            return (
              <tr key={id} class={hueOf(id)}>
                <th scope="row">
                  <span class="timeline-person">
                    <Avatar id={id} name={name} />
                    <span>{name}</span>
                  </span>
                </th>
                {days.map((day) => {
                  const ends = `${shape(addDays(day, -1)) === shape(day) ? "" : "first"} ${shape(addDays(day, 1)) === shape(day) ? "" : "last"}`;
                  return (
                    // biome-ignore lint/a11y/useKeyWithClickEvents: the keyboard opens a day from its column's header
                    <td key={day} class={look(day)} onClick={() => onOpen(day)}>
                      {barsOf(byDay.get(day)).map(({ kind, rota }) => {
                        const title = dotted(words[kind], sign && rota);
                        return (
                          <span
                            key={rota}
                            class={`bar ${kind} ${ends}`}
                            title={title}
                            data-sign={rota === null ? undefined : sign?.(rota)}
                          >
                            <span class="unseen">{title}</span>
                          </span>
                        );
                      })}
                    </td>
                  );
                })}
              </tr>
            );
          })}
        </tbody>
      </table>
      {sign && (
        <ul class="rota-signs" aria-label={t.rotas}>
          {rotas.map((rota) => (
            <li key={rota}>
              <b>{sign(rota)}</b> {rota}
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
