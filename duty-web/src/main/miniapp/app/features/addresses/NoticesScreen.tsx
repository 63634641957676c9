import { useState } from "preact/hooks";
import { api } from "../../api/client";
import { useChange, useResource } from "../../api/hooks";
import { moment } from "../../time/wording";
import { Confirm } from "../../ui/Confirm";
import { Button, Field, Form, Secret, Segments } from "../../ui/controls";
import { dotted, Row, Section, Tile } from "../../ui/List";
import { Sheet } from "../../ui/Sheet";
import { FailureNote, Loaded, Notice, Placeholder } from "../../ui/states";
import { t } from "./strings";
import { useOutcome } from "./useOutcome";

type Format = "json" | "slack";

interface Address {
  id: number;
  label: string;
  format: Format;
  waiting: number;
  delivered_at: string | null;
  failed_at: string | null;
  last_error: string | null;
}

export default function NoticesScreen() {
  const addresses = useResource<Address[]>("notice-addresses");
  const [adding, setAdding] = useState(false);
  const [doomed, setDoomed] = useState<Address>();
  const { busy, failure, run } = useChange();
  useOutcome(addresses.data?.some((it) => it.waiting > 0) ?? false);
  return (
    <>
      <Loaded resource={addresses}>
        {(all) =>
          all.length === 0 ? (
            <Section>
              <Placeholder icon="send" title={t.empty} text={t.emptyText} />
            </Section>
          ) : (
            all.map((it) => (
              <Section key={it.id}>
                <Row
                  lead={<Tile icon="send" hue="blue" />}
                  title={`#${it.id} ${it.label}`}
                  detail={dotted(
                    t[it.format],
                    it.delivered_at ? t.delivered(moment(it.delivered_at)) : !it.failed_at && t.unused,
                    it.waiting > 0 && t.waiting(it.waiting),
                  )}
                />
                {it.failed_at && (
                  <div class="padded">
                    <Notice tone="danger">
                      <p>{dotted(moment(it.failed_at), it.last_error)}</p>
                    </Notice>
                  </div>
                )}
                <Row
                  title={t.test}
                  tone="accent"
                  disabled={busy}
                  onClick={() => run(() => api("POST", `notice-addresses/${it.id}/test`))}
                />
                <Row title={t.remove} tone="danger" onClick={() => setDoomed(it)} />
              </Section>
            ))
          )
        }
      </Loaded>
      <FailureNote failure={failure} />
      <Button onClick={() => setAdding(true)}>{t.add}</Button>
      {adding && <NewAddress onClose={() => setAdding(false)} />}
      {doomed && (
        <Confirm
          title={doomed.label}
          text={t.removeText}
          action={t.remove}
          change={() => api("DELETE", `notice-addresses/${doomed.id}`)}
          onClose={() => setDoomed(undefined)}
        />
      )}
    </>
  );
}

function NewAddress({ onClose }: { onClose(): void }) {
  const [url, setUrl] = useState("");
  const [format, setFormat] = useState<Format>("slack");
  const [secret, setSecret] = useState<string>();
  const { busy, failure, run } = useChange();
  async function add() {
    const added = await api<{ secret: string | null }>("POST", "notice-addresses", { url, format });
    if (added.secret) setSecret(added.secret);
    else onClose();
  }
  return (
    <Sheet title={t.add} onClose={onClose}>
      {secret ? (
        <Section note={t.once}>
          <div class="padded">
            <Secret label={t.secret} value={secret} />
          </div>
        </Section>
      ) : (
        <Form onSubmit={() => run(add)}>
          <Field label={t.address} value={url} placeholder="https://" onInput={setUrl} />
          <Segments<Format>
            label={t.format}
            options={[
              ["slack", t.slack],
              ["json", t.json],
            ]}
            value={format}
            onChange={setFormat}
          />
          <FailureNote failure={failure} />
          <Button disabled={busy || !url.trim()}>{t.add}</Button>
        </Form>
      )}
    </Sheet>
  );
}
