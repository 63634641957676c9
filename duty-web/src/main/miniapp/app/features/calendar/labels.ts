import { groupBy } from "./marks";

/** Whether a text is shown whole in the room that there is. */
export type Fits = (text: string) => boolean;
type Label = (name: string) => string;

const first = (name: string) => name.split(" ")[0] ?? name;
const second = (name: string) => name.split(" ")[1] ?? "";
const initial = (name: string) => [...second(name)][0] ?? "";

/** Gives each name the first of the forms that no other name shares, else the fallback. */
function firstDistinct(names: string[], forms: Label[], fallback: Label): Label {
  const tried = forms.map((form) => ({ form, groups: groupBy(names, form) }));
  return (name) => (tried.find(({ form, groups }) => groups.get(form(name))?.length === 1)?.form ?? fallback)(name);
}

/** As much of the text's start as leaves room for the ending. */
function startOf(text: string, ending: string, fits: Fits) {
  const letters = [...text];
  while (letters.length > 1 && !fits(letters.join("") + ending)) letters.pop();
  return letters.join("").trimEnd();
}

/** A label that would be clipped to the start of another gives up its middle instead of its end. */
export function keptApart(names: string[], fits: Fits, label: Label = (name) => name): Label {
  const labels = names.map(label);
  const unclear = names.filter((name) => {
    if (fits(label(name))) return false;
    const seen = startOf(label(name), "…", fits);
    return labels.filter((it) => it.startsWith(seen)).length > 1;
  });
  const ending = (text: string, end: string) => startOf(text, end, fits) + end;
  const withTail = (name: string) => ending(first(name), `…${[...label(name)].slice(-2).join("")}`);
  const withInitial = (name: string) => ending(first(name), `. ${initial(name)}`);
  const bySecond = (name: string) => {
    const text = `${[...name][0]}. ${second(name)}`;
    return fits(text) ? text : ending(text, "…");
  };
  const ofTwoWords = (form: Label) => (name: string) => (second(name) ? form : withTail)(name);
  const numbered = (name: string) => ending(first(name), `…${unclear.indexOf(name) + 1}`);
  const squeezed = firstDistinct(unclear, [ofTwoWords(withInitial), ofTwoWords(bySecond), withTail], numbered);
  const shown = new Map(unclear.map((name) => [name, squeezed(name)]));
  return (name) => shown.get(name) ?? label(name);
}

/** Shortens names for a narrow cell, but never so far that two people look alike. */
export function shortNames(names: string[], fits: Fits): Label {
  const withInitial = (name: string) => `${first(name)} ${initial(name)}`.trim();
  return keptApart(
    names,
    fits,
    firstDistinct(names, [first, withInitial], (name) => name),
  );
}

/** One character for each rota: its initial, or its number where two rotas share an initial. */
export function rotaSigns(rotas: string[]): Label {
  const letter = (rota: string) => [...rota.toUpperCase()][0] ?? "";
  return new Set(rotas.map(letter)).size === rotas.length ? letter : (rota) => String(rotas.indexOf(rota) + 1);
}
