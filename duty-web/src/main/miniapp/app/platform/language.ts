import { launch } from "./launch";

export type Language = "en" | "ru";

let current: Language = "en";

export const language = () => current;
export const locale = () => (current === "ru" ? "ru" : "en-GB");

export function setLanguage(next: Language) {
  current = next;
  document.documentElement.lang = next;
}

setLanguage(launch.language.startsWith("ru") ? "ru" : "en");

/** A feature's words in the reader's language. The compiler holds the Russian to the shape of the English. */
export function strings<T extends object>(en: T, ru: NoInfer<T>): Readonly<T> {
  return new Proxy(en, { get: (_, key) => Reflect.get(current === "ru" ? ru : en, key) });
}

/** A count with its noun. English gives two forms, Russian three. */
export function count(n: number, one: string, few: string, many = few) {
  const form = new Intl.PluralRules(locale()).select(n);
  return `${n} ${form === "one" ? one : form === "few" ? few : many}`;
}
