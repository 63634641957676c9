import "./now.css";
import { useEffect, useReducer } from "preact/hooks";
import { useResource } from "../../api/hooks";
import { byRota } from "../../api/rotas";
import { useSession } from "../../api/session";
import type { Shift, Stretch } from "../../api/types";
import { now } from "../../time/clock";
import { duration, moment, until } from "../../time/wording";
import { Avatar, hueOf } from "../../ui/Avatar";
import { Contact } from "../../ui/Contact";
import { dotted, Row, Tile } from "../../ui/List";
import { Loaded, Placeholder } from "../../ui/states";
import { words } from "../../ui/strings";
import { t } from "./strings";

interface Now {
  on_duty: Stretch[];
  next: Shift[];
}

const TICK = 20_000;

/** The first instant at which the answer stops being true. */
const expiry = (answer: Now) =>
  Math.min(...answer.on_duty.map((it) => Date.parse(it.until)), ...answer.next.map((it) => Date.parse(it.start)));

export function NowCard() {
  const { me, refresh } = useSession();
  const resource = useResource<Now>("now");
  const [, tick] = useReducer<number, void>((ticks) => ticks + 1, 0);
  const left = resource.data ? expiry(resource.data) - now() : Number.POSITIVE_INFINITY;
  const outdated = left <= 0;
  useEffect(() => {
    const timer = setTimeout(tick, outdated ? TICK : Math.min(left, TICK));
    return () => clearTimeout(timer);
  });
  useEffect(() => {
    if (outdated) refresh();
  }, [outdated, refresh]);

  // No name is better than the last shift's.
  if (outdated)
    return (
      <div class="card">
        <Placeholder icon="clock" title={t.handover} text={t.unknown} />
      </div>
    );
  const rota = (shift: Shift) => me.rotas.length > 1 && shift.rota;
  return (
    <Loaded resource={resource}>
      {(answer) => (
        <section class="card now" aria-label={t.onDuty}>
          {byRota(me, answer.on_duty).map((it) => (
            <OnDuty key={`${it.rota} ${it.person_id}`} stretch={it} label={dotted(t.onDuty, rota(it))} />
          ))}
          {answer.on_duty.length === 0 && <Row lead={<Tile icon="moon" hue="indigo" />} title={<b>{t.nobody}</b>} />}
          {byRota(me, answer.next).map((it) => (
            <Row
              key={it.id}
              lead={<Avatar id={it.person_id} name={it.person} />}
              title={it.person}
              detail={dotted(t.next, rota(it), moment(it.start))}
            >
              <Contact personId={it.person_id} />
            </Row>
          ))}
          {answer.next.length === 0 && <Row title={<span class="row-detail">{t.nothingPlanned}</span>} />}
        </section>
      )}
    </Loaded>
  );
}

function OnDuty({ stretch, label }: { stretch: Stretch; label: string }) {
  const { me } = useSession();
  const [start, end] = [Date.parse(stretch.start), Date.parse(stretch.until)];
  const remark = dotted(
    stretch.person_id === me.person?.id && words.you,
    stretch.cover_for && words.coverFor(stretch.cover_for),
  );
  return (
    <div class={`on-duty ${hueOf(stretch.person_id)}`}>
      <div class="on-duty-who">
        <Avatar id={stretch.person_id} name={stretch.person} />
        <div class="row-text">
          <span class="on-duty-label">{label}</span>
          <h2>{stretch.person}</h2>
          {remark && <span class="on-duty-remark">{remark}</span>}
        </div>
        <Contact personId={stretch.person_id} phone />
      </div>
      <div class="on-duty-bar">
        <div style={{ width: `${(100 * (now() - start)) / (end - start)}%` }} />
      </div>
      <p class="on-duty-time">
        <span>{until(stretch.until)}</span>
        <span>{t.left(duration(end - now()))}</span>
      </p>
    </div>
  );
}
