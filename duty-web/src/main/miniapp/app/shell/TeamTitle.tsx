import { useState } from "preact/hooks";
import { useSession } from "../api/session";
import { Icon } from "../ui/Icon";
import { Row, Section } from "../ui/List";
import { Sheet } from "../ui/Sheet";
import { words } from "../ui/strings";
import { hasSeveralTeams, TeamAvatar, teamName, teamsOf } from "../ui/Team";
import { t } from "./strings";

/** The home page's heading. For somebody in several teams it also switches between them. */
export function TeamTitle() {
  const { me } = useSession();
  const [open, setOpen] = useState(false);
  if (!hasSeveralTeams(me)) return <h1>{me.team.name.toLowerCase() === "main" ? t.duty : me.team.name}</h1>;
  return (
    <>
      <h1>
        <button type="button" class="switcher" aria-haspopup="dialog" onClick={() => setOpen(true)}>
          <span>{teamName(me.team)}</span>
          <Icon name="down" />
        </button>
      </h1>
      {open && (
        <Sheet title={t.yourTeams} onClose={() => setOpen(false)}>
          <TeamChoice onStay={() => setOpen(false)} />
        </Sheet>
      )}
    </>
  );
}

/** Without onStay it leaves out the team that is shown. */
export function TeamChoice({ title, onStay }: { title?: string; onStay?(): void }) {
  const { me, switchTeam } = useSession();
  return (
    <Section title={title}>
      {teamsOf(me).map((team) => {
        const shown = team.slug === me.team.slug;
        return (
          (!shown || onStay) && (
            <Row
              key={team.slug}
              lead={<TeamAvatar team={team} />}
              title={teamName(team)}
              detail={team.suspended && words.suspended}
              onClick={shown ? onStay : () => switchTeam(team.slug)}
            >
              {shown && (
                <span class="accent" role="img" aria-label={t.shownNow}>
                  <Icon name="check" />
                </span>
              )}
            </Row>
          )
        );
      })}
    </Section>
  );
}
