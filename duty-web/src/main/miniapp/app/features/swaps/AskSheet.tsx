import { useState } from "preact/hooks";
import { api } from "../../api/client";
import { useChange, useResource } from "../../api/hooks";
import { useSession } from "../../api/session";
import type { Person, Shift } from "../../api/types";
import { localTime, now, today } from "../../time/clock";
import { addDays } from "../../time/days";
import { Button, Field, Segments } from "../../ui/controls";
import { dotted, Row, Section } from "../../ui/List";
import { Picker } from "../../ui/Picker";
import { Sheet } from "../../ui/Sheet";
import { FailureNote, Loaded } from "../../ui/states";
import { toast } from "../../ui/Toast";
import { partOf, type Span, stretchOf, when } from "./spans";
import { t } from "./strings";

type Extent = "shift" | "stretch" | "part";
type Whom = "team" | "colleague" | "swap";
const REACH = 45;

/** With `until`, it begins with the shifts in a row up to then. */
export function AskSheet({ shift, onClose }: { shift: Shift & { until?: string }; onClose(): void }) {
  const { me, people } = useSession();
  const duties = useResource<Shift[]>(`duties?from=${addDays(today(), -2)}&to=${addDays(shift.date, REACH)}`);
  const { busy, failure, run } = useChange();
  const until = shift.until === shift.end ? undefined : shift.until;
  const [extent, setExtent] = useState<Extent>(until ? "stretch" : "shift");
  const [hours, setHours] = useState({ from: localTime(shift.start), until: localTime(shift.end) });
  const [whom, setWhom] = useState<Whom>("team");
  const [colleague, setColleague] = useState<Person>();
  const [inReturn, setInReturn] = useState<Shift & Span>();

  const coming = (duties.data ?? []).filter((it) => it.kind === "duty" && Date.parse(it.end) > now());
  const stretch = until ? { start: shift.start, end: until } : stretchOf(shift, coming);
  const time = { shift, stretch, part: partOf(shift, hours.from, hours.until) }[extent];
  const extents: [Extent, string][] = [
    ["shift", t.shift],
    ["part", t.part],
  ];
  if (stretch.start !== shift.start || stretch.end !== shift.end) extents.push(["stretch", t.stretch]);
  const theirs = coming
    .filter((it) => it.person_id === colleague?.id)
    .map((it) => (extent === "stretch" ? { ...it, ...stretchOf(it, coming) } : it))
    .filter((it, index, all) => all.findIndex((other) => other.start === it.start && other.rota === it.rota) === index);
  const rota = (of: Shift) => me.rotas.length > 1 && of.rota;
  const away = failure?.code === "away_then";

  function choose(next: Whom) {
    setWhom(next);
    setColleague(undefined);
    setInReturn(undefined);
  }

  async function send(span: Span) {
    await api("POST", "swaps", {
      shift_id: shift.id,
      start: span.start,
      end: span.end,
      person_id: colleague?.id,
      return_shift_id: inReturn?.id,
      return_start: inReturn?.start,
      return_end: inReturn?.end,
      despite_absence: away,
    });
    toast(t.sent);
    onClose();
  }

  return (
    <Sheet title={t.ask} onClose={onClose}>
      <Segments<Extent> label={t.extent} options={extents} value={extent} onChange={setExtent} />
      {extent === "part" && (
        <div class="pair">
          <Field type="time" label={t.from} value={hours.from} onInput={(from) => setHours({ ...hours, from })} />
          <Field
            type="time"
            label={t.until}
            value={hours.until}
            onInput={(end) => setHours({ ...hours, until: end })}
          />
        </div>
      )}
      <Segments<Whom>
        label={t.whom}
        options={[
          ["team", t.team],
          ["colleague", t.colleague],
          ["swap", t.swap],
        ]}
        value={whom}
        onChange={choose}
      />
      <Section>
        <Row title={time ? when(time) : t.outside} detail={dotted(t.youGive, rota(shift), colleague?.name)} />
        {inReturn && <Row title={when(inReturn)} detail={dotted(t.youTake, rota(inReturn))} />}
      </Section>
      {whom !== "team" && !colleague ? (
        <Picker
          title={t.linkedOnly}
          people={people.filter((it) => it.account_id !== null && it.id !== shift.person_id)}
          onPick={setColleague}
        />
      ) : whom === "swap" && !inReturn ? (
        <Loaded resource={duties}>
          {() => (
            <Section title={t.inReturn}>
              {theirs.map((it) => (
                <Row key={it.id} title={when(it)} detail={rota(it)} onClick={() => setInReturn(it)} />
              ))}
              {theirs.length === 0 && <Row title={t.noneInReturn} />}
            </Section>
          )}
        </Loaded>
      ) : (
        <>
          <FailureNote failure={failure} />
          <Button disabled={busy || !time} onClick={() => time && run(() => send(time))}>
            {away ? t.anyway : t.send}
          </Button>
        </>
      )}
    </Sheet>
  );
}
