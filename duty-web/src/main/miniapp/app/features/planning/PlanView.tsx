import { byRota } from "../../api/rotas";
import { useSession } from "../../api/session";
import { addDays, type Day } from "../../time/days";
import { shortDay, weekdayName } from "../../time/wording";
import { dotted, Row, Section } from "../../ui/List";
import { Notice } from "../../ui/states";
import type { Plan } from "./request";
import { concerns, t } from "./strings";

const named = (day: Day) => `${weekdayName(day)} ${shortDay(day)}`;

/** The runs of days that one person has in a rota. */
function turns(plan: Plan, rota: string) {
  const runs: { person: string; first: Day; last: Day }[] = [];
  for (const { person, date } of plan.entries.filter((it) => it.rota === rota)) {
    const run = runs.at(-1);
    if (run?.person === person && addDays(run.last, 1) === date) run.last = date;
    else runs.push({ person, first: date, last: date });
  }
  return runs;
}

/** Warnings of one kind about one name share a sentence. */
function warnings(plan: Plan) {
  const merged = new Map<string, { code: string; message: string; name: string; days: Day[] }>();
  for (const { code, message, details } of plan.warnings) {
    const [name = "", ...days] = details;
    const key = `${code} ${name}`;
    merged.set(key, { code, message, name, days: [...(merged.get(key)?.days ?? []), ...days] });
  }
  return [...merged.values()].map(
    (it): string => Reflect.get(concerns, it.code)?.(it.name, it.days.map(shortDay).join(", ")) ?? it.message,
  );
}

export function PlanView({ plan }: { plan: Plan }) {
  const { me } = useSession();
  if (plan.entries.length + plan.warnings.length === 0) return <p class="note">{t.nothing}</p>;
  const rotas = [...new Set(byRota(me, plan.entries).map((it) => it.rota))];
  const most = Math.max(1, ...plan.loads.map((it) => it.days + it.earlier_days));
  return (
    <>
      {warnings(plan).map((text) => (
        <Notice key={text} tone="warning">
          <p>{text}</p>
        </Notice>
      ))}
      <Section
        title={t.load}
        note={dotted(
          plan.new_people.length > 0 && t.newPeople(plan.new_people.join(", ")),
          plan.new_rotas.length > 0 && t.newRotas(plan.new_rotas.join(", ")),
          plan.replaced > 0 && t.replaced(plan.replaced),
        )}
      >
        {plan.loads.map((it) => (
          <Row key={it.person} title={it.person} detail={t.share(it.days, it.days_off, it.earlier_days)}>
            <span class="plan-bar" aria-hidden="true">
              <span style={{ width: `${(100 * it.earlier_days) / most}%` }} />
              <span style={{ width: `${(100 * it.days) / most}%` }} />
            </span>
          </Row>
        ))}
      </Section>
      {rotas.map((rota) => (
        <Section key={rota} title={rotas.length > 1 ? rota : t.plan}>
          {turns(plan, rota).map(({ person, first, last }) => (
            <Row
              key={first}
              title={person}
              detail={first === last ? named(first) : `${named(first)} – ${named(last)}`}
            />
          ))}
        </Section>
      ))}
    </>
  );
}
