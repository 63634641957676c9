import { Field } from "../../ui/controls";
import type { DryRun } from "./request";
import { t } from "./strings";

/** What the admin has typed about when duties start. */
export interface Typed {
  handover: string;
  zone: string;
}

/** A file whose duties all have hours needs at most their zone. A handover that was typed stays in sight. */
function needed(typed: Typed, summary?: DryRun): keyof Typed | undefined {
  if (typed.handover || summary?.needs_handover) return "handover";
  return summary?.needs_zone ? "zone" : undefined;
}

const presentHandover = (summary?: DryRun) => summary?.handovers[0]?.handover ?? "09:00";

/** The parameter `handover`, or nothing for each rota's own. Hours take their zone from it. */
export function handoverOf(typed: Typed, summary?: DryRun): string {
  const zone = typed.zone.trim();
  if (needed(typed, summary) === "zone") return zone && `${presentHandover(summary).split(" ")[0]} ${zone}`;
  return typed.handover.trim();
}

export function Timing({ typed, summary, onChange }: { typed: Typed; summary?: DryRun; onChange(typed: Typed): void }) {
  const field = needed(typed, summary);
  const present = presentHandover(summary);
  return field ? (
    <Field
      label={t[field]}
      value={typed[field]}
      placeholder={field === "zone" ? present.split(" ")[1] : present}
      onInput={(text) => onChange({ ...typed, [field]: text })}
    />
  ) : null;
}
