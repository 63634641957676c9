import "./planning.css";
import { useState } from "preact/hooks";
import { api } from "../../api/client";
import { useChange, useResource } from "../../api/hooks";
import { useSession } from "../../api/session";
import type { Me, Person } from "../../api/types";
import { today } from "../../time/clock";
import { addDays } from "../../time/days";
import { shortDay } from "../../time/wording";
import { Button } from "../../ui/controls";
import { FailureNote, Loaded, Placeholder } from "../../ui/states";
import { toast } from "../../ui/Toast";
import type { ScreenProps } from "../feature";
import { PlanForm } from "./PlanForm";
import { PlanView } from "./PlanView";
import { type Choices, type Plan, sendPlan } from "./request";
import { t } from "./strings";

/** Four weeks from where the roster runs out. */
function usual(me: Me): Choices {
  const ends = me.rotas
    .flatMap((it) => (it.last_planned && it.last_planned >= today() ? [it.last_planned] : []))
    .sort();
  const from = ends[0] ? addDays(ends[0], 1) : today();
  const all = { leftOut: [], typed: "" };
  return {
    from,
    to: addDays(from, 27),
    turns: "daily",
    days: "rota",
    rest_days: 1,
    replace: false,
    people: all,
    rotas: all,
  };
}

export default function PlanScreen({ onClose }: ScreenProps) {
  const { me } = useSession();
  const team = useResource<Person[]>("people");
  const [choices, setChoices] = useState(() => usual(me));
  const [shown, setShown] = useState<{ plan: Plan; applied: boolean }>();
  const { busy, failure, run } = useChange();
  const people = team.data?.map((it) => it.name) ?? [];
  const rotas = me.rotas.map((it) => it.name);

  const send = (fingerprint?: string) =>
    run(async () => setShown({ plan: await sendPlan(choices, people, rotas, fingerprint), applied: !!fingerprint }));

  async function undo() {
    await api("POST", `undo?change_id=${shown?.plan.change_id}`);
    toast(t.undone);
    setShown(undefined);
  }

  if (!shown) {
    return (
      <Loaded resource={team}>
        {() => (
          <PlanForm {...{ choices, people, rotas, busy }} onChange={setChoices} onSubmit={() => send()}>
            {failure?.code !== "plan_changed" && <FailureNote failure={failure} />}
          </PlanForm>
        )}
      </Loaded>
    );
  }

  const { plan, applied } = shown;
  if (applied) {
    return (
      <div class="card">
        <Placeholder icon="check" title={t.done} text={`${shortDay(plan.from)} – ${shortDay(plan.to)}`}>
          <FailureNote failure={failure} />
          <div class="stack">
            <Button onClick={onClose}>{t.toCalendar}</Button>
            {plan.change_id !== null && (
              <Button look="soft" disabled={busy} onClick={() => run(undo)}>
                {t.undo}
              </Button>
            )}
          </div>
        </Placeholder>
      </div>
    );
  }

  return (
    <>
      <PlanView plan={plan} />
      <div class="plan-actions stack">
        <FailureNote failure={failure} onRetry={failure?.code === "plan_changed" ? () => send() : undefined} />
        {plan.entries.length > 0 && (
          <Button disabled={busy} onClick={() => send(plan.fingerprint)}>
            {t.apply}
          </Button>
        )}
        <Button look="soft" disabled={busy} onClick={() => setShown(undefined)}>
          {t.change}
        </Button>
      </div>
    </>
  );
}
