import { useState } from "preact/hooks";
import { api } from "../../api/client";
import { useResource } from "../../api/hooks";
import { useSession } from "../../api/session";
import { Icon } from "../../ui/Icon";
import { dotted, Row, Section } from "../../ui/List";
import { Picker } from "../../ui/Picker";
import { Sheet } from "../../ui/Sheet";
import { Loaded } from "../../ui/states";
import { words } from "../../ui/strings";
import type { Member } from "./member";
import { NameSheet } from "./NameSheet";
import { PersonSheet } from "./PersonSheet";
import { RoleSection } from "./RoleSection";
import { t } from "./strings";

const describe = (member?: Member) =>
  member ? dotted(member.owner ? t.owner : words[member.role], member.username && `@${member.username}`) : t.noAccount;

export default function PeopleScreen() {
  const { people } = useSession();
  const [open, setOpen] = useState<{ adding?: true; personId?: number; memberId?: number }>({});
  const close = () => setOpen({});
  const person = people.find((it) => it.id === open.personId);
  return (
    <Loaded resource={useResource<Member[]>("members")}>
      {(members) => {
        const nameless = members.filter((it) => it.person_id === null);
        const member = members.find((it) => it.id === open.memberId);
        return (
          <>
            <Section>
              <Row
                lead={
                  <span class="round accent">
                    <Icon name="plus" />
                  </span>
                }
                title={t.add}
                tone="accent"
                onClick={() => setOpen({ adding: true })}
              />
            </Section>
            {people.length > 0 && (
              <Picker
                title={t.roster}
                people={people}
                detail={(it) => describe(members.find((m) => m.id === it.account_id))}
                onPick={(it) => setOpen({ personId: it.id })}
              />
            )}
            {nameless.length > 0 && (
              <Picker
                title={t.others}
                people={nameless}
                detail={describe}
                onPick={(it) => setOpen({ memberId: it.id })}
              />
            )}
            {open.adding && (
              <NameSheet title={t.add} name="" save={(name) => api("POST", "people", { name })} onClose={close} />
            )}
            {person && <PersonSheet person={person} members={members} onClose={close} />}
            {member && (
              <Sheet title={member.name} onClose={close}>
                <RoleSection member={member} />
              </Sheet>
            )}
          </>
        );
      }}
    </Loaded>
  );
}
