import { useEffect, useState } from "preact/hooks";
import { useResource } from "../../api/hooks";
import { moment } from "../../time/wording";
import { Button, Field } from "../../ui/controls";
import { Chevron, dotted, Row, Section } from "../../ui/List";
import { Loaded, Placeholder } from "../../ui/states";
import { words } from "../../ui/strings";
import { Tag, TeamAvatar, teamName } from "../../ui/Team";
import { t } from "./strings";
import { TeamSheet } from "./TeamSheet";
import type { HostedTeam } from "./team";

const TYPING_PAUSE = 250;
const FILTERS = ["all", "failing", "suspended"] as const;

export function TeamList({ onLeave }: { onLeave(): void }) {
  const [typed, setTyped] = useState("");
  const [search, setSearch] = useState("");
  const [only, setOnly] = useState<(typeof FILTERS)[number]>("all");
  // Kept above the pages, since a change may take the team off the page that showed it.
  const [open, setOpen] = useState<HostedTeam>();
  useEffect(() => {
    const timer = setTimeout(() => setSearch(typed.trim()), TYPING_PAUSE);
    return () => clearTimeout(timer);
  }, [typed]);
  const path = `operator/teams?${new URLSearchParams({ search, only })}`;
  return (
    <>
      <Field label={t.search} value={typed} onInput={setTyped} />
      <fieldset class="filters" aria-label={t.show}>
        {FILTERS.map((it) => (
          <button key={it} type="button" aria-pressed={it === only} onClick={() => setOnly(it)}>
            {t[it]}
          </button>
        ))}
      </fieldset>
      <Page key={path} path={path} onPick={setOpen} />
      {open && <TeamSheet listed={open} onClose={() => setOpen(undefined)} onLeave={onLeave} />}
    </>
  );
}

/** A page of teams, and on request the pages after it. */
function Page({ path, before, onPick }: { path: string; before?: number; onPick(team: HostedTeam): void }) {
  const resource = useResource<{ teams: HostedTeam[]; total: number; next_before: number | null }>(
    before ? `${path}&before=${before}` : path,
  );
  const [more, setMore] = useState(false);
  return (
    <Loaded resource={resource}>
      {({ teams, total, next_before }) => (
        <>
          <Section title={before || total === 0 ? undefined : t.total(total)}>
            {teams.map((it) => (
              <TeamRow key={it.slug} team={it} onClick={() => onPick(it)} />
            ))}
            {total === 0 && <Placeholder icon="grid" title={t.none} text={t.noneText} />}
          </Section>
          {next_before !== null &&
            (more ? (
              <Page path={path} before={next_before} onPick={onPick} />
            ) : (
              <Button look="soft" onClick={() => setMore(true)}>
                {t.more}
              </Button>
            ))}
        </>
      )}
    </Loaded>
  );
}

function TeamRow({ team, onClick }: { team: HostedTeam; onClick(): void }) {
  const size = dotted(t.people(team.people), t.members(team.members), t.groups(team.groups));
  return (
    <Row
      lead={<TeamAvatar team={team} />}
      title={
        <span class="tagged">
          {teamName(team)}
          {team.suspended && <Tag hue="orange">{words.suspended}</Tag>}
          {team.errors > 0 && <Tag hue="red">{t.errors(team.errors)}</Tag>}
        </span>
      }
      detail={`${size}\n${team.last_activity ? t.active(moment(team.last_activity)) : t.idle}`}
      onClick={onClick}
    >
      <Chevron />
    </Row>
  );
}
