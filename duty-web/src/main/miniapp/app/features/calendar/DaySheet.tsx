import { Fragment } from "preact";
import { useState } from "preact/hooks";
import type { Resource } from "../../api/hooks";
import { byRota } from "../../api/rotas";
import { useSession } from "../../api/session";
import type { Shift } from "../../api/types";
import { language } from "../../platform/language";
import type { Day } from "../../time/days";
import { longDay, span } from "../../time/wording";
import { Avatar } from "../../ui/Avatar";
import { Contact } from "../../ui/Contact";
import { Button } from "../../ui/controls";
import { dotted, Row, Section, Tile } from "../../ui/List";
import { Sheet } from "../../ui/Sheet";
import { Loaded } from "../../ui/states";
import { words } from "../../ui/strings";
import type { ShiftAction } from "../feature";
import type { Holiday } from "./marks";
import { t } from "./strings";

interface Props {
  day: Day;
  shifts: Resource<Shift[]>;
  holidays: Holiday[];
  actions: ShiftAction[];
  onClose(): void;
}

export function DaySheet({ day, shifts, holidays, actions, onClose }: Props) {
  const { me } = useSession();
  const [chosen, setChosen] = useState<{ action: ShiftAction; shift: Shift }>();

  function row(shift: Shift) {
    const offered = actions.filter((it) => it.offered(shift, me));
    const detail =
      shift.kind === "duty"
        ? dotted(
            me.rotas.length > 1 && shift.rota,
            span(shift.start, shift.end, day),
            shift.cover_for && words.coverFor(shift.cover_for),
          )
        : words[shift.kind];
    return (
      <Fragment key={shift.id}>
        <Row lead={<Avatar id={shift.person_id} name={shift.person} />} title={shift.person} detail={detail}>
          <Contact personId={shift.person_id} />
        </Row>
        {offered.length > 0 && (
          <div class="shift-actions">
            {offered.map((action) => (
              <Button key={action.id} small look="soft" onClick={() => setChosen({ action, shift })}>
                {action.label[language()]}
              </Button>
            ))}
          </div>
        )}
      </Fragment>
    );
  }

  return (
    <>
      <Sheet title={longDay(day)} onClose={onClose}>
        <div class="card">
          {holidays
            .filter((it) => it.date === day)
            .map((it) => (
              <Row key={it.summary} lead={<Tile icon="star" hue="red" />} title={it.summary} detail={t.holiday} />
            ))}
        </div>
        <Loaded resource={shifts}>
          {(all) => {
            const duties = byRota(me, all).filter((it) => it.date === day && it.kind === "duty");
            const away = all.filter((it) => it.date === day && it.kind !== "duty");
            return (
              <>
                <Section title={words.duty}>{duties.length > 0 ? duties.map(row) : <Row title={t.nobody} />}</Section>
                {away.length > 0 && <Section title={t.away}>{away.map(row)}</Section>}
              </>
            );
          }}
        </Loaded>
      </Sheet>
      {chosen && <chosen.action.Sheet shift={chosen.shift} onClose={() => setChosen(undefined)} />}
    </>
  );
}
