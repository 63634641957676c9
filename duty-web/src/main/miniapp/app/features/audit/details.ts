import { capital } from "../../time/wording";
import { dotted } from "../../ui/List";
import type { Entry } from "./entry";
import { fields, t } from "./fieldStrings";
import { importedEntries, plannedLoads, readable } from "./values";

const HEADLINE = ["name", "title", "address", "person", "role", "days", "start", "handover"];

export const fromCode = (code: string) => capital(code.replaceAll("_", " "));

/** A field's value, or its old and new values. A remembered answer's field is its option and then its subject. */
function change({ before, after }: Entry, field: string) {
  const [kind = field] = field.split(" ");
  const values = [before[field], after[field]].filter((it) => it !== undefined).map((it) => readable(kind, it));
  return [...new Set(values)].map((it) => it.replaceAll("\n", ", ")).join(" → ");
}

/** Beside a name, the person is an id. */
const isId = ({ before, after }: Entry, field: string) => field === "person" && "name" in { ...before, ...after };

function label(entry: Entry, field: string): string {
  if (isId(entry, field)) return t.rosterId;
  if (field.startsWith("code ")) return t.mark(field.slice("code ".length));
  if (field.startsWith("name ")) return t.written(field.slice("name ".length));
  return Reflect.get(fields, field) ?? fromCode(field);
}

/** For an import, a plan or an undo, before is what left the roster and after is what came into it. */
const sides = ({ action, before, after }: Entry) =>
  [
    { title: action === "undo" ? t.restored : t.added, total: Number(after.count), entries: after.entries },
    { title: t.removed, total: Number(before.count), entries: before.entries },
  ].filter((it) => it.total > 0);

/** The few fields that say most. */
export function headline(entry: Entry) {
  if ("count" in entry.after) {
    return dotted(change(entry, "days"), ...sides(entry).map((it) => `${it.title.toLowerCase()}\u00a0${it.total}`));
  }
  return dotted(...HEADLINE.filter((it) => !isId(entry, it)).map((it) => change(entry, it)));
}

export function details(entry: Entry, rotas: string[]): { title: string; detail: string }[] {
  const order = Object.keys(fields);
  const place = (field: string) => (order.includes(field) && !isId(entry, field) ? order.indexOf(field) : order.length);
  const plain = Object.keys({ ...entry.before, ...entry.after })
    .filter((it) => it !== "count" && it !== "entries")
    .sort((a, b) => place(a) - place(b))
    .map((it) => ({ title: label(entry, it), detail: change(entry, it) }));
  const moved = sides(entry).map(({ title, total, entries }) => {
    const kept = entries ? entries.split("\n") : [];
    const imported = entry.action === "import";
    const lines = imported ? importedEntries(kept, rotas) : plannedLoads(kept);
    // The log keeps only the first entries of a large import.
    if (imported && total > kept.length) lines.push(t.more(total - kept.length));
    return { title: `${title}: ${t.entries(total)}`, detail: lines.join("\n") };
  });
  return [...plain, ...moved];
}
