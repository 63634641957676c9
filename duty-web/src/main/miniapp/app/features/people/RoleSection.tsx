import { useState } from "preact/hooks";
import { api } from "../../api/client";
import { useChange } from "../../api/hooks";
import type { Role } from "../../api/types";
import { Confirm } from "../../ui/Confirm";
import { Segments } from "../../ui/controls";
import { Row, Section } from "../../ui/List";
import { FailureNote } from "../../ui/states";
import { failures, words } from "../../ui/strings";
import type { Member } from "./member";
import { t } from "./strings";

export function RoleSection({ member }: { member: Member }) {
  const { busy, failure, run } = useChange();
  const [revoking, setRevoking] = useState(false);
  const setRole = (role: Role | "none") => api("PUT", `members/${member.id}`, { role });
  if (member.owner)
    return (
      <Section title={t.role} note={failures.is_owner}>
        <Row title={t.owner} />
      </Section>
    );
  return (
    <>
      <Section title={t.role}>
        <div class="padded">
          <Segments<Role>
            label={t.role}
            options={[
              ["user", words.user],
              ["admin", words.admin],
            ]}
            value={member.role}
            disabled={busy}
            onChange={(role) => run(() => setRole(role))}
          />
        </div>
        <Row title={t.revoke} tone="danger" onClick={() => setRevoking(true)} />
      </Section>
      <FailureNote failure={failure} />
      {revoking && (
        <Confirm
          title={t.revoke}
          text={t.revokeText(member.name)}
          action={t.revoke}
          change={() => setRole("none")}
          onClose={() => setRevoking(false)}
        />
      )}
    </>
  );
}
