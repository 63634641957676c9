import { useState } from "preact/hooks";
import { api } from "../../api/client";
import { useChange, useResource } from "../../api/hooks";
import { useSession } from "../../api/session";
import type { Person, Shift } from "../../api/types";
import { strings } from "../../platform/language";
import { shortDay } from "../../time/wording";
import { Button } from "../../ui/controls";
import { dotted } from "../../ui/List";
import { Picker } from "../../ui/Picker";
import { Sheet } from "../../ui/Sheet";
import { FailureNote, Notice } from "../../ui/states";
import { words } from "../../ui/strings";
import { toast } from "../../ui/Toast";

const t = strings(
  {
    title: (day: string) => `Who takes ${day}?`,
    question: (from: string, to: string) => `${to} will be on duty in place of ${from}.`,
    thatDay: (what: string) => `That day: ${what}`,
    is: { duty: "on duty", vacation: "on vacation", unavailable: "unavailable" },
    confirm: "Hand over the shift",
    other: "Choose someone else",
    done: "The shift is reassigned",
  },
  {
    title: (day) => `Кто дежурит ${day}?`,
    question: (from, to) => `Сейчас: ${from}. Будет: ${to}.`,
    thatDay: (what) => `В этот день ${what}`,
    is: { duty: "уже дежурит", vacation: "в отпуске", unavailable: "не может дежурить" },
    confirm: "Передать смену",
    other: "Выбрать другого человека",
    done: "Смена переназначена",
  },
);

export function ReassignSheet({ shift, onClose }: { shift: Shift; onClose(): void }) {
  const { people } = useSession();
  const sameDay = useResource<Shift[]>(`duties?from=${shift.date}&to=${shift.date}`).data ?? [];
  const { busy, failure, run } = useChange();
  const [taker, setTaker] = useState<Person>();
  const kindsOf = (person: Person) => [
    ...new Set(sameDay.filter((it) => it.person_id === person.id).map((it) => it.kind)),
  ];
  const occupied = (person: Person) => dotted(...kindsOf(person).map((it) => words[it]));

  async function handOver(person: Person) {
    await api("PATCH", `duties/${shift.id}`, { person_id: person.id });
    toast(t.done);
    onClose();
  }

  return (
    <Sheet title={t.title(shortDay(shift.date))} onClose={onClose}>
      {taker ? (
        <>
          <p>{t.question(shift.person, taker.name)}</p>
          {occupied(taker) && (
            <Notice tone="warning">
              <p>
                {t.thatDay(
                  kindsOf(taker)
                    .map((it) => t.is[it])
                    .join(", "),
                )}
              </p>
            </Notice>
          )}
          <FailureNote failure={failure} />
          <Button disabled={busy} onClick={() => run(() => handOver(taker))}>
            {t.confirm}
          </Button>
          <Button look="soft" onClick={() => setTaker(undefined)}>
            {t.other}
          </Button>
        </>
      ) : (
        <Picker people={people.filter((it) => it.id !== shift.person_id)} detail={occupied} onPick={setTaker} />
      )}
    </Sheet>
  );
}
