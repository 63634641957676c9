import { useState } from "preact/hooks";
import { useResource } from "../../api/hooks";
import { useSession } from "../../api/session";
import { moment } from "../../time/wording";
import { Button } from "../../ui/controls";
import { Chevron, dotted, Row, Section } from "../../ui/List";
import { Sheet } from "../../ui/Sheet";
import { Loaded, Placeholder } from "../../ui/states";
import { teamName } from "../../ui/Team";
import { details, fromCode, headline } from "./details";
import type { Entry } from "./entry";
import { actions, t } from "./strings";

const title = (entry: Entry): string => Reflect.get(actions, entry.action) ?? fromCode(entry.action);
const place = ({ team, team_name }: Entry) =>
  team && team_name ? teamName({ slug: team, name: team_name }) : team === null && t.noTeam;
const who = ({ actor, actor_name }: Entry) => (actor === "operator" || actor === "erased" ? t[actor] : actor_name);
const byline = (entry: Entry) => dotted(place(entry), who(entry), moment(entry.at));

function Details({ entry, onClose }: { entry: Entry; onClose(): void }) {
  const rotas = useSession().me.rotas.map((it) => it.name);
  return (
    <Sheet title={title(entry)} onClose={onClose}>
      <Section note={byline(entry)}>
        {details(entry, rotas).map((it) => (
          <Row key={it.title} {...it} />
        ))}
      </Section>
    </Sheet>
  );
}

export default function AuditScreen() {
  return <AuditPage path="audit" />;
}

/** A page of the log, and on request the pages before it. */
export function AuditPage({ path, before }: { path: string; before?: number }) {
  const resource = useResource<{ entries: Entry[]; next_before: number | null }>(
    before ? `${path}?before=${before}` : path,
  );
  const [open, setOpen] = useState<Entry>();
  const [more, setMore] = useState(false);
  return (
    <Loaded resource={resource}>
      {({ entries, next_before }) => (
        <>
          <Section>
            {entries.map((it) => (
              <Row
                key={it.id}
                title={title(it)}
                detail={`${headline(it)}\n${byline(it)}`.trim()}
                onClick={() => setOpen(it)}
              >
                <Chevron />
              </Row>
            ))}
            {entries.length === 0 && <Placeholder icon="clock" title={t.empty} text={t.emptyText} />}
          </Section>
          {open && <Details entry={open} onClose={() => setOpen(undefined)} />}
          {next_before !== null &&
            (more ? (
              <AuditPage path={path} before={next_before} />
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
