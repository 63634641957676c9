import { useState } from "preact/hooks";
import { api, download } from "../../api/client";
import { useChange, useResource } from "../../api/hooks";
import { locale } from "../../platform/language";
import { inTelegram } from "../../platform/telegram";
import { today } from "../../time/clock";
import { addDays, addMonths, monthOf } from "../../time/days";
import { Button } from "../../ui/controls";
import { DayRange } from "../../ui/DayRange";
import { dotted, Section } from "../../ui/List";
import { FailureNote, Loaded, Placeholder } from "../../ui/states";
import { toast } from "../../ui/Toast";
import { t } from "./strings";
import "./stats.css";

interface Load {
  person: string;
  person_id: number;
  shifts: number;
  hours: number;
  weekend_hours: number;
  holiday_hours: number;
}

const parts = [
  { name: "workdays", hue: "hue-blue", hours: (it: Load) => it.hours - it.weekend_hours - it.holiday_hours },
  { name: "weekend", hue: "hue-orange", hours: (it: Load) => it.weekend_hours },
  { name: "holiday", hue: "hue-green", hours: (it: Load) => it.holiday_hours },
] as const;

const number = (n: number) => n.toLocaleString(locale());

export default function StatsScreen() {
  const first = `${monthOf(today())}-01`;
  const [days, setDays] = useState({ from: first, to: addDays(addMonths(first, 1), -1) });
  const query = new URLSearchParams(days);
  const report = useResource<{ people: Load[] }>(`stats?${query}`);
  const { busy, failure, run } = useChange();
  // Telegram's phone clients do not save what a page downloads.
  const save = () =>
    inTelegram
      ? api("POST", `stats/send?${query}`).then(() => toast(t.sent))
      : download(`stats.csv?${query}`, `duty-stats-${days.from}-${days.to}.csv`);
  return (
    <>
      <DayRange labels={t} days={days} onChange={setDays} />
      <Loaded resource={report}>{({ people }) => <Chart people={people} />}</Loaded>
      <FailureNote failure={failure} />
      <Button disabled={busy || !report.data} onClick={() => run(save)}>
        {inTelegram ? t.send : t.download}
      </Button>
    </>
  );
}

function Chart({ people }: { people: Load[] }) {
  const most = people[0]?.hours;
  if (!most) return <Placeholder icon="chart" title={t.empty} text={t.emptyText} />;
  return (
    <Section note={t.note}>
      <div class="padded stats">
        <div class="stats-legend">
          {parts.map((part) => (
            <span key={part.name}>
              <i class={part.hue} />
              {t[part.name]}
            </span>
          ))}
        </div>
        {people.map((it) => (
          <div key={it.person_id}>
            <div class="stats-name">
              {it.person} <b>{t.hours(number(it.hours))}</b>
            </div>
            <div class="stats-bar">
              {parts.map((part) => (
                <span key={part.name} class={part.hue} style={{ width: `${(100 * part.hours(it)) / most}%` }} />
              ))}
            </div>
            <span class="row-detail">
              {dotted(
                t.shifts(number(it.shifts)),
                it.weekend_hours > 0 && `${t.weekend}: ${t.hours(number(it.weekend_hours))}`,
                it.holiday_hours > 0 && `${t.holiday}: ${t.hours(number(it.holiday_hours))}`,
              )}
            </span>
          </div>
        ))}
      </div>
    </Section>
  );
}
