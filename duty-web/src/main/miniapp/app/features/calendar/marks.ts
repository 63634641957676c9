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

/** Shortens names for a narrow cell, but never so far that two people look alike. */
export function shortNames(names: string[]): (name: string) => string {
  const first = (name: string) => name.split(" ")[0] ?? name;
  const withInitial = (name: string) => `${first(name)} ${[...(name.split(" ")[1] ?? "")][0] ?? ""}`.trim();
  const distinct = [...new Set(names)];
  const forms = [first, withInitial].map((form) => ({ form, groups: groupBy(distinct, form) }));
  return (name) => forms.find(({ form, groups }) => groups.get(form(name))?.length === 1)?.form(name) ?? name;
}

export const describe = (mark: Mark) =>
  `${mark.person}: ${words[mark.kind]}${mark.change ? `, ${t[mark.change]}` : ""}`;
