import { useState } from "preact/hooks";
import { api } from "../../api/client";
import { useChange, useResource } from "../../api/hooks";
import { useSession } from "../../api/session";
import { moment } from "../../time/wording";
import { Confirm } from "../../ui/Confirm";
import { Button } from "../../ui/controls";
import { dotted, Row, Section } from "../../ui/List";
import { Sheet } from "../../ui/Sheet";
import { FailureNote, Loaded, Notice } from "../../ui/states";
import { teamName } from "../../ui/Team";
import { t } from "./strings";
import type { DeliveryError, HostedTeam } from "./team";

export function TeamSheet({ listed, onClose, onLeave }: { listed: HostedTeam; onClose(): void; onLeave(): void }) {
  const { switchTeam } = useSession();
  const path = `operator/teams/${listed.slug}`;
  const resource = useResource<{ team: HostedTeam; errors: DeliveryError[] }>(path);
  const [asking, setAsking] = useState(false);
  const { busy, failure, run } = useChange();
  const team = resource.data?.team ?? listed;
  if (asking) {
    return (
      <Confirm
        title={t.suspendTitle(teamName(team))}
        text={t.suspendText}
        action={t.suspend}
        change={() => api("PUT", `${path}/suspension`)}
        onClose={() => setAsking(false)}
      />
    );
  }
  function open() {
    onLeave();
    switchTeam(team.slug);
  }
  return (
    <Sheet title={teamName(team)} onClose={onClose}>
      {team.suspended && (
        <Notice tone="warning">
          <p>{t.isSuspended}</p>
        </Notice>
      )}
      <dl class="card figures">
        {(["people", "members", "groups"] as const).map((it) => (
          <div key={it}>
            <dt>{t.figures[it]}</dt>
            <dd>{team[it]}</dd>
          </div>
        ))}
      </dl>
      <Section>
        <Row title={t.lastActivity} detail={team.last_activity ? moment(team.last_activity) : t.idle} />
        <Row title={t.slug} detail={dotted(team.slug, team.signed_up && t.signedUp)} />
      </Section>
      <Loaded resource={resource}>
        {({ errors }) => (
          <Section title={t.deliveryErrors}>
            {errors.map((it) => (
              <Row
                key={it.at + it.name}
                title={it.name}
                detail={`${it.cause}\n${dotted(t.to[it.to], moment(it.at))}`}
              />
            ))}
            {errors.length === 0 && <Row title={t.noErrors} />}
          </Section>
        )}
      </Loaded>
      <FailureNote failure={failure} />
      <Button onClick={open}>{t.open}</Button>
      {team.slug !== "main" && (
        <Section>
          {team.suspended ? (
            <Row
              title={t.resume}
              tone="accent"
              disabled={busy}
              onClick={() => run(() => api("DELETE", `${path}/suspension`))}
            />
          ) : (
            <Row title={t.suspend} tone="danger" onClick={() => setAsking(true)} />
          )}
        </Section>
      )}
    </Sheet>
  );
}
