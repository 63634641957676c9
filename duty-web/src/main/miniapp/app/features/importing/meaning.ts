import { strings } from "../../platform/language";
import { t } from "./strings";

export const KINDS = ["duty", "unavailable", "vacation", "ignore"] as const;

const kinds = strings(
  { duty: "duty", vacation: "vacation", unavailable: "unavailable", ignore: "ignored" },
  { duty: "дежурство", vacation: "отпуск", unavailable: "не может дежурить", ignore: "пропускается" },
);

const MEANING = /^([a-z]+)(?::(.*?))?(?: (\d\d?:[\d:]+[-–]\d\d?:[\d:]+(?: \S+)?))?$/s;

/** Takes apart a mark's meaning as the API writes it, such as vacation or duty:night 20:00-08:00. */
export function partsOf(meaning: string): { kind: string; rota?: string; hours?: string } {
  const [, kind = meaning, rota, hours] = MEANING.exec(meaning) ?? [];
  return { kind, rota, hours };
}

export function meaningOf(meaning: string): string {
  const { kind, rota, hours } = partsOf(meaning);
  return [Reflect.get(kinds, kind) ?? kind, rota && `(${rota})`, hours].filter(Boolean).join(" ");
}

export const markName = (mark: string) => mark || t.blank;

export const isFill = (mark: string) => /^#[0-9a-f]{6}$/i.test(mark);
