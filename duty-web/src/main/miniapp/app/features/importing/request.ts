import { api, asFailure, type Failure } from "../../api/client";
import type { Kind, Problem } from "../../api/types";
import { language } from "../../platform/language";
import type { Day } from "../../time/days";

export interface Entry {
  person: string;
  date: Day;
  kind: Kind;
  rota: string | null;
  start_time: string | null;
  end_time: string | null;
  zone: string | null;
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

export type CellRole = "dates" | "people" | "rotas" | "marks" | "hours" | "headings" | "ignore" | "unclear";

/** What a whole row or column holds. */
export type LineRole = CellRole | "ends" | "handles";

export interface Cell {
  text: string;
  fill: string | null;
  role: CellRole | null;
}

/** The top left part of one sheet of a file. */
export interface SheetPicture {
  name: string;
  height: number;
  width: number;
  /** By a row's number or a column's letters. */
  roles: Record<string, LineRole>;
  rows: Cell[][];
}

export interface Summary {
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
}

export interface DryRun extends Summary {
  added_entries: Entry[];
  removed_entries: Entry[];
  people: string[];
  first_entries: Entry[];
  missing_times: "none" | "zone" | "known_handover" | "handover";
}

/** What comes back of any file that was looked at, whether or not it gave a schedule. */
export interface Inspection {
  questions?: Question[];
  other_readings?: Question[];
  sheets?: SheetPicture[];
}

export interface Outcome {
  summary?: DryRun;
  failure?: Failure;
  inspection?: Inspection;
}

const path = (options: URLSearchParams) => `imports?language=${language()}&${options}`;

/** The options are the parameters of POST /api/imports. */
export const applyFile = (file: File, options: URLSearchParams) => api<Summary>("POST", path(options), file);

export function previewFile(file: File, options: URLSearchParams): Promise<Outcome> {
  return api<DryRun & Inspection>("POST", `${path(options)}&dry_run=true&sheets=true`, file).then(
    (summary) => ({ summary, inspection: summary }),
    (error) => {
      const failure = asFailure(error);
      return { failure, inspection: failure.status === 422 ? (failure.answer as Inspection) : undefined };
    },
  );
}
