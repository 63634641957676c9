import { useState } from "preact/hooks";
import { api } from "../../api/client";
import { useChange, useResource } from "../../api/hooks";
import { useSession } from "../../api/session";
import type { Stretch } from "../../api/types";
import { today } from "../../time/clock";
import { shortDay } from "../../time/wording";
import { Button, Form, Segments } from "../../ui/controls";
import { DayRange, type Range } from "../../ui/DayRange";
import { Row, Section, Tile } from "../../ui/List";
import { Sheet } from "../../ui/Sheet";
import { FailureNote, Loaded, Placeholder } from "../../ui/states";
import { failures, words } from "../../ui/strings";
import { AskSheet } from "../swaps/AskSheet";
import { when } from "../swaps/spans";
import { t } from "./strings";

type Reason = "vacation" | "unavailable";

interface Leave extends Range {
  kind: Reason;
  clashes: Stretch[];
}

export default function TimeOffScreen() {
  const { me } = useSession();
  const leaves = useResource<Leave[]>("time-off");
  const { busy, failure, run } = useChange();
  const [adding, setAdding] = useState(false);
  const [clash, setClash] = useState<Stretch>();
  return (
    <>
      <FailureNote failure={failure} />
      <Loaded resource={leaves}>
        {(all) => (
          <>
            {all.map((leave) => (
              <Section key={leave.from}>
                <Row
                  lead={<Tile icon="moon" hue="gold" />}
                  title={[...new Set([leave.from, leave.to])].map(shortDay).join(" – ")}
                  detail={t[leave.kind]}
                >
                  <Button
                    small
                    look="soft"
                    disabled={busy}
                    onClick={() => run(() => api("DELETE", `time-off?from=${leave.from}&to=${leave.to}`))}
                  >
                    {t.remove}
                  </Button>
                </Row>
                {leave.clashes.map((it) => (
                  <div key={it.id}>
                    <Row
                      lead={<Tile icon="alert" hue="orange" />}
                      title={t.clash}
                      detail={when({ start: it.start, end: it.until })}
                    />
                    <div class="shift-actions">
                      <Button small onClick={() => setClash(it)}>
                        {t.askCover}
                      </Button>
                    </div>
                  </div>
                ))}
              </Section>
            ))}
            {all.length === 0 && (
              <Section>
                <Placeholder icon="moon" title={t.empty} text={me.person ? t.emptyText : failures.not_on_roster} />
              </Section>
            )}
          </>
        )}
      </Loaded>
      {me.person && <Button onClick={() => setAdding(true)}>{t.add}</Button>}
      {adding && <NewLeave onClose={() => setAdding(false)} />}
      {clash && <AskSheet shift={clash} onClose={() => setClash(undefined)} />}
    </>
  );
}

function NewLeave({ onClose }: { onClose(): void }) {
  const [kind, setKind] = useState<Reason>("vacation");
  const [days, setDays] = useState<Range>({ from: today(), to: today() });
  const { busy, failure, run } = useChange();
  return (
    <Sheet title={t.add} onClose={onClose}>
      <Form onSubmit={() => run(() => api("POST", "time-off", { kind, ...days }).then(onClose))}>
        <Segments<Reason>
          label={t.kind}
          options={[
            ["vacation", t.vacation],
            ["unavailable", t.unavailable],
          ]}
          value={kind}
          onChange={setKind}
        />
        <DayRange labels={{ from: t.from, to: t.to }} days={days} onChange={setDays} />
        <FailureNote failure={failure} />
        <Button disabled={busy}>{words.save}</Button>
      </Form>
    </Sheet>
  );
}
