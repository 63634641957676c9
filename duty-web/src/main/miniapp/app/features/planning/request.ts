import { api } from "../../api/client";
import type { Problem } from "../../api/types";
import type { Day } from "../../time/days";

/** Names are kept as those left out, so that the default is everyone. */
export interface Choices {
  from: Day;
  to: Day;
  turns: "daily" | "weekly";
  days: "rota" | "all" | "working";
  rest_days: number;
  replace: boolean;
  people: NameChoice;
  rotas: NameChoice;
}

export interface NameChoice {
  leftOut: string[];
  typed: string;
}

export interface Plan {
  from: Day;
  to: Day;
  entries: { person: string; date: Day; rota: string }[];
  replaced: number;
  loads: { person: string; days: number; days_off: number; earlier_days: number }[];
  new_people: string[];
  new_rotas: string[];
  warnings: (Problem & { details: string[] })[];
  fingerprint: string;
  change_id: number | null;
}

/** Undefined when it is everyone, which lets an extended roster take in those who join later. */
export function picked(pick: NameChoice, known: string[]) {
  const typed = pick.typed
    .split(",")
    .map((it) => it.trim())
    .filter(Boolean);
  return typed.length + pick.leftOut.length === 0
    ? undefined
    : [...known.filter((it) => !pick.leftOut.includes(it)), ...typed];
}

/** Without a fingerprint it is a preview. */
export function sendPlan({ from, to, ...choices }: Choices, people: string[], rotas: string[], fingerprint?: string) {
  return api<Plan>("POST", `plans?from=${from}&to=${to}&dry_run=${!fingerprint}`, {
    ...choices,
    people: picked(choices.people, people),
    rotas: picked(choices.rotas, rotas),
    fingerprint,
  });
}
