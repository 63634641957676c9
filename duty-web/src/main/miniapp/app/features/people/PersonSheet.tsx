import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { api } from "../../api/client";
import { useChange } from "../../api/hooks";
import { useSession } from "../../api/session";
import type { Person } from "../../api/types";
import { moment } from "../../time/wording";
import { Confirm } from "../../ui/Confirm";
import { Secret } from "../../ui/controls";
import { Row, Section } from "../../ui/List";
import { Picker } from "../../ui/Picker";
import { Sheet } from "../../ui/Sheet";
import { FailureNote } from "../../ui/states";
import type { Member } from "./member";
import { NameSheet } from "./NameSheet";
import { RoleSection } from "./RoleSection";
import { t } from "./strings";

interface Invite {
  url: string;
  expires_at: string;
}

export function PersonSheet({ person, members, onClose }: { person: Person; members: Member[]; onClose(): void }) {
  const others = useSession().people.filter((it) => it.id !== person.id);
  const { busy, failure, run } = useChange();
  const [step, setStep] = useState<ComponentChildren>();
  const [invite, setInvite] = useState<Invite>();
  const path = `people/${person.id}`;
  const member = members.find((it) => it.id === person.account_id);
  const nameless = members.filter((it) => it.person_id === null);
  const back = () => setStep(undefined);

  function rename() {
    setStep(
      <NameSheet title={t.rename} name={person.name} save={(name) => api("PATCH", path, { name })} onClose={back} />,
    );
  }

  function link() {
    function pick(account: Member) {
      back();
      run(() => api("PUT", `${path}/account`, { account_id: account.id }));
    }
    setStep(
      <Sheet title={t.link} onClose={back}>
        <Picker people={nameless} detail={(it) => (it.username ? `@${it.username}` : undefined)} onPick={pick} />
      </Sheet>,
    );
  }

  function merge() {
    const pick = (into: Person) =>
      setStep(
        <Confirm
          title={t.merge}
          text={t.mergeText(person.name, into.name)}
          action={t.mergeAction}
          change={() => api("POST", `${path}/merge`, { into_id: into.id })}
          onClose={back}
        />,
      );
    setStep(
      <Sheet title={t.merge} onClose={back}>
        <Picker people={others} onPick={pick} />
      </Sheet>,
    );
  }

  async function remove() {
    const { shifts } = await api<{ shifts: number }>("DELETE", `${path}?dry_run=true`);
    setStep(
      <Confirm
        title={t.remove}
        text={t.removeText(person.name, shifts)}
        action={t.removeAction}
        change={() => api("DELETE", path)}
        onClose={back}
      />,
    );
  }

  const action = (title: string, change: () => Promise<unknown>, tone: "accent" | "danger" = "accent") => (
    <Row title={title} tone={tone} disabled={busy} onClick={() => run(change)} />
  );
  const unlinked = person.account_id === null;
  return (
    <>
      <Sheet title={person.name} onClose={onClose}>
        <FailureNote failure={failure} />
        {member && <RoleSection member={member} />}
        {unlinked && invite && (
          <Section note={t.inviteNote(moment(invite.expires_at))}>
            <div class="padded">
              <Secret label={t.inviteLink} value={invite.url} />
            </div>
            {action(t.revokeInvite, () => api("DELETE", `${path}/invite`).then(() => setInvite(undefined)), "danger")}
          </Section>
        )}
        <Section>
          {unlinked && !invite && action(t.invite, () => api<Invite>("POST", `${path}/invite`).then(setInvite))}
          {unlinked && nameless.length > 0 && <Row title={t.link} tone="accent" onClick={link} />}
          {!unlinked && action(t.unlink, () => api("DELETE", `${path}/account`))}
          <Row title={t.rename} tone="accent" onClick={rename} />
          {others.length > 0 && <Row title={t.merge} tone="accent" onClick={merge} />}
          {action(t.remove, remove, "danger")}
        </Section>
      </Sheet>
      {step}
    </>
  );
}
