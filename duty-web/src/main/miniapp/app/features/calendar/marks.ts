import type { Kind } from "../../api/types";
import type { Day } from "../../time/days";
import { words } from "../../ui/strings";
import { t } from "./strings";

/** What a calendar draws for a person on a day: a shift, or an entry of a change that is being previewed. */
export interface Mark {
  person: string;
  person_id: number;
  date: Day;
  kind: Kind;
  rota: string | null;
  change?: "added" | "removed";
}

export interface Holiday {
  date: Day;
  summary: string;
}

export function groupBy<T, K>(items: T[], key: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const group = groups.get(key(item));
    if (group) group.push(item);
    else groups.set(key(item), [item]);
  }
  return groups;
}

export function describe(mark: Mark, withRota: boolean) {
  const rota = withRota && mark.rota ? ` (${mark.rota})` : "";
  return `${mark.person}: ${words[mark.kind]}${rota}${mark.change ? `, ${t[mark.change]}` : ""}`;
}
