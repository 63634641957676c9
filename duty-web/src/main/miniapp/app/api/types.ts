import type { Language } from "../platform/language";
import type { Day } from "../time/days";

export type Role = "user" | "admin";
export type Kind = "duty" | "unavailable" | "vacation";

export interface Team {
  slug: string;
  name: string;
  suspended: boolean;
}

export interface Me {
  now: string;
  via: "init_data" | "cookie" | "key";
  account: { id: number; name: string } | null;
  role: Role;
  person: { id: number; name: string } | null;
  language: Language;
  zone: string;
  owner: boolean;
  operator_view: boolean;
  team: Team & { revision: number };
  teams: Team[];
  rotas: { name: string; handover: { text: string } | null; last_planned: Day | null }[];
  bot_username: string | null;
}

export interface Person {
  id: number;
  name: string;
  account_id: number | null;
  username: string | null;
  phone: string | null;
  message_url: string | null;
}

export interface Shift {
  id: string;
  kind: Kind;
  person: string;
  person_id: number;
  rota: string | null;
  date: Day;
  start: string;
  end: string;
  cover_for?: string;
}

export interface Stretch extends Shift {
  until: string;
}

export interface Problem {
  code: string;
  message: string;
  at: string | null;
  details?: string[];
}
