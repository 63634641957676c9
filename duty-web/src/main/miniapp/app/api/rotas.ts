import type { Me } from "./types";

type OfRota = { rota: string | null };

/** The team's rotas that hold any duty, in their order, then those that a previewed change would add. */
export function rotasOf(me: Me, items: OfRota[] = []): string[] {
  const named = new Set(items.flatMap((it) => it.rota ?? []));
  const inUse = me.rotas.filter((it) => it.last_planned !== null || named.has(it.name));
  return [...new Set([...inUse.map((it) => it.name), ...[...named].sort()])];
}

/** The order of every list that mixes rotas. Within a rota the items keep theirs. */
export function byRota<T extends OfRota>(me: Me, items: T[]): T[] {
  const rotas = rotasOf(me, items);
  const place = (it: T) => (it.rota === null ? rotas.length : rotas.indexOf(it.rota));
  return rotas.length > 1 ? [...items].sort((a, b) => place(a) - place(b)) : items;
}
