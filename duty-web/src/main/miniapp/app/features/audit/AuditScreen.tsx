import { useState } from "preact/hooks";
import { useResource } from "../../api/hooks";
import { isDay } from "../../time/days";
import { capital, moment, shortDay } from "../../time/wording";
import { Button } from "../../ui/controls";
import { Chevron, dotted, Row, Section } from "../../ui/List";
import { Sheet } from "../../ui/Sheet";
import { Loaded, Placeholder } from "../../ui/states";
import { words } from "../../ui/strings";
import { teamName } from "../../ui/Team";
import { actions, t } from "./strings";

interface Entry {
  id: number;
  at: string;
  actor: string;
  actor_name: string;
  action: string;
  before: Record<string, string>;
  after: Record<string, string>;
  /** Only in the log of all teams, where null stands for none. */
  team?: string | null;
  team_name?: string | null;
}

const spaced = (code: string) => code.replaceAll("_", " ");

const HEADLINE = ["name", "person", "role", "days", "start", "handover"];

const title = (entry: Entry): string => Reflect.get(actions, entry.action) ?? capital(spaced(entry.action));
const place = ({ team, team_name }: Entry) =>
  team && team_name ? teamName({ slug: team, name: team_name }) : team === null && t.noTeam;
const who = ({ actor, actor_name }: Entry) => (actor === "operator" || actor === "erased" ? t[actor] : actor_name);
const byline = (entry: Entry) => dotted(place(entry), who(entry), moment(entry.at));

function readable(field: string, value: string) {
  if (/^\d{4}-\d\d-\d\dT[\d:.]+Z$/.test(value) && Date.parse(value)) return moment(value);
  if (field === "days" && value.split("/").every(isDay)) return value.split("/").map(shortDay).join(" – ");
  if (field === "role") return value === "user" || value === "admin" ? words[value] : t.noRole;
  return value || "—";
}

/** A field's value, or its old and new values. */
function change({ before, after }: Entry, field: string) {
  const values = [before[field], after[field]].filter((it) => it !== undefined).map((it) => readable(field, it));
  return [...new Set(values)].join(" → ");
}

/** The few fields that say most. Bare numbers are ids, which say nothing. */
const headline = (entry: Entry) => dotted(...HEADLINE.map((it) => change(entry, it)).filter((it) => !/^\d*$/.test(it)));

function Details({ entry, onClose }: { entry: Entry; onClose(): void }) {
  return (
    <Sheet title={title(entry)} onClose={onClose}>
      <Section note={byline(entry)}>
        {Object.keys({ ...entry.before, ...entry.after }).map((it) => (
          <Row key={it} title={capital(spaced(it))} detail={change(entry, it)} />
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
