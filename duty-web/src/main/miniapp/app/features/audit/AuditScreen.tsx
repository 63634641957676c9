import { useState } from "preact/hooks";
import { useResource } from "../../api/hooks";
import { capital, moment } from "../../time/wording";
import { Button } from "../../ui/controls";
import { dotted, Row, Section } from "../../ui/List";
import { Loaded, Placeholder } from "../../ui/states";
import { actions, t } from "./strings";

interface Entry {
  id: number;
  at: string;
  actor: string;
  actor_name: string;
  action: string;
  before: Record<string, string>;
  after: Record<string, string>;
}

const spaced = (code: string) => code.replaceAll("_", " ");

function changes({ before, after }: Entry) {
  return Object.keys({ ...before, ...after }).map((key) => {
    const values = new Set([before[key], after[key]].filter((it) => it !== undefined).map((it) => it || "—"));
    return `${spaced(key)}: ${[...values].join(" → ")}`;
  });
}

export default function AuditScreen() {
  return <Page />;
}

/** A page of the log, and on request the pages before it. */
function Page({ before }: { before?: number }) {
  const resource = useResource<{ entries: Entry[]; next_before: number | null }>(
    before ? `audit?before=${before}` : "audit",
  );
  const [more, setMore] = useState(false);
  return (
    <Loaded resource={resource}>
      {({ entries, next_before }) => (
        <>
          <Section>
            {entries.map((it) => (
              <Row
                key={it.id}
                title={Reflect.get(actions, it.action) ?? capital(spaced(it.action))}
                detail={`${dotted(it.actor === "operator" ? t.operator : it.actor_name, moment(it.at))}\n${dotted(...changes(it))}`}
              />
            ))}
            {entries.length === 0 && <Placeholder icon="clock" title={t.empty} text={t.emptyText} />}
          </Section>
          {next_before !== null &&
            (more ? (
              <Page before={next_before} />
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
