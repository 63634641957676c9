import { useState } from "preact/hooks";
import { Button, Field } from "../../ui/controls";
import { Row, Section } from "../../ui/List";
import type { DryRun } from "./request";
import { t } from "./strings";

/** What the admin has typed about when duties start. */
export interface Typed {
  handover: string;
  zone: string;
}

/** A file whose duties all have hours needs at most their zone. A handover that was typed stays in sight. */
function needed(typed: Typed, summary?: DryRun): keyof Typed | undefined {
  if (typed.handover) return "handover";
  if (!summary) return undefined;
  if (summary.missing_times === "handover" || summary.missing_times === "known_handover") return "handover";
  const lacksZone = summary.first_entries.some((it) => it.start_time && !it.zone);
  return lacksZone || summary.missing_times === "zone" ? "zone" : undefined;
}

const presentHandover = (summary?: DryRun) => summary?.handovers[0]?.handover ?? "09:00";

/** The parameter `handover`, or nothing for each rota's own. Hours take their zone from it. */
export function handoverOf(typed: Typed, summary?: DryRun): string {
  const zone = typed.zone.trim();
  if (needed(typed, summary) === "zone") return zone && `${presentHandover(summary).split(" ")[0]} ${zone}`;
  return typed.handover.trim();
}

export function Timing({ typed, summary, onChange }: { typed: Typed; summary?: DryRun; onChange(typed: Typed): void }) {
  const [opened, setOpened] = useState(false);
  const field = needed(typed, summary);
  const present = presentHandover(summary);
  const zone = present.split(" ")[1];
  if (field === "zone" && summary?.missing_times === "none" && !opened && !typed.zone) {
    return (
      <Section>
        <Row title={t.zone} detail={zone}>
          <Button small look="soft" onClick={() => setOpened(true)}>
            {t.edit}
          </Button>
        </Row>
      </Section>
    );
  }
  return field ? (
    <Field
      label={t[field]}
      value={typed[field]}
      placeholder={field === "zone" ? zone : present}
      onInput={(text) => onChange({ ...typed, [field]: text })}
    />
  ) : null;
}
