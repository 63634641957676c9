import { useState } from "preact/hooks";
import { api } from "../../api/client";
import { useChange, useResource } from "../../api/hooks";
import type { Role } from "../../api/types";
import { localDay } from "../../time/clock";
import { shortDay } from "../../time/wording";
import { Confirm } from "../../ui/Confirm";
import { Button, Field, Form, Secret, Segments } from "../../ui/controls";
import { dotted, Row, Section, Tile } from "../../ui/List";
import { Sheet } from "../../ui/Sheet";
import { FailureNote, Loaded, Placeholder } from "../../ui/states";
import { t } from "./strings";

interface Key {
  id: number;
  name: string;
  role: Role;
  created_at: string;
}

export default function KeysScreen() {
  const [creating, setCreating] = useState(false);
  const [doomed, setDoomed] = useState<Key>();
  return (
    <>
      <Loaded resource={useResource<Key[]>("keys")}>
        {(keys) => (
          <Section note={t.usage}>
            {keys.map((key) => (
              <Row
                key={key.id}
                lead={<Tile icon="key" hue="gold" />}
                title={key.name}
                detail={dotted(t[key.role], shortDay(localDay(key.created_at)))}
              >
                <Button small look="soft" onClick={() => setDoomed(key)}>
                  {t.revoke}
                </Button>
              </Row>
            ))}
            {keys.length === 0 && <Placeholder icon="key" title={t.empty} text={t.emptyText} />}
          </Section>
        )}
      </Loaded>
      <Button onClick={() => setCreating(true)}>{t.create}</Button>
      {creating && <NewKey onClose={() => setCreating(false)} />}
      {doomed && (
        <Confirm
          title={doomed.name}
          text={t.revokeText(doomed.name)}
          action={t.revoke}
          change={() => api("DELETE", `keys/${doomed.id}`)}
          onClose={() => setDoomed(undefined)}
        />
      )}
    </>
  );
}

function NewKey({ onClose }: { onClose(): void }) {
  const [name, setName] = useState("");
  const [role, setRole] = useState<Role>("user");
  const [made, setMade] = useState<{ key: string }>();
  const { busy, failure, run } = useChange();
  return (
    <Sheet title={t.create} onClose={onClose}>
      {made ? (
        <Section note={t.once}>
          <div class="padded">
            <Secret label={t.key} value={made.key} />
          </div>
        </Section>
      ) : (
        <Form onSubmit={() => run(() => api<{ key: string }>("POST", "keys", { name, role }).then(setMade))}>
          <Field label={t.name} value={name} onInput={setName} />
          <Segments<Role>
            label={t.role}
            options={[
              ["user", t.user],
              ["admin", t.admin],
            ]}
            value={role}
            onChange={setRole}
          />
          <FailureNote failure={failure} />
          <Button disabled={busy || !name.trim()}>{t.create}</Button>
        </Form>
      )}
    </Sheet>
  );
}
