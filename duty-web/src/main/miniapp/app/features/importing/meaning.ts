import { strings } from "../../platform/language";

const kinds = strings(
  { duty: "duty", vacation: "vacation", unavailable: "unavailable", ignore: "ignored" },
  { duty: "дежурство", vacation: "отпуск", unavailable: "не может дежурить", ignore: "пропускается" },
);

/** Words a mark's meaning as the API writes it, such as vacation or duty:night. */
export function meaningOf(code: string): string {
  const [kind = "", ...rota] = code.split(":");
  const word = Reflect.get(kinds, kind) ?? kind;
  return rota.length > 0 ? `${word} (${rota.join(":")})` : word;
}
