import { api } from "../../api/client";
import type { Kind, Problem } from "../../api/types";
import { language } from "../../platform/language";
import type { Day } from "../../time/days";

export interface Entry {
  person: string;
  date: Day;
  kind: Kind;
  rota: string | null;
}

export interface Question {
  option: string;
  subject: string | null;
  message: string;
  suggestion: string | null;
  choices: { value: string; label: string }[];
}

/** A reading option and its value. */
export type Answer = [string, string];

export interface Summary {
  questions: Question[];
  legend: Record<string, string>;
  from: Day;
  to: Day;
  added: number;
  removed: number;
  unchanged: number;
  new_people: string[];
  warnings: Problem[];
  change_id: number | null;
  handovers: { rota: string; handover: string }[];
  handover_moved: boolean;
  added_entries?: Entry[];
  removed_entries?: Entry[];
}

/** The options are the parameters of POST /api/imports. */
export function sendFile(file: File, options: URLSearchParams, dryRun: boolean) {
  return api<Summary>("POST", `imports?dry_run=${dryRun}&language=${language()}&${options}`, file);
}
