const HUES = ["red", "blue", "green", "orange", "violet", "pink", "gold", "cyan", "indigo", "teal"] as const;

export type Hue = (typeof HUES)[number];

/** The class of a person's colour. Ids run in order, so a team of ten gets ten colours. */
export const hueOf = (id: number) => `hue-${HUES[Math.abs(id) % HUES.length]}`;

export function Avatar({ id, name }: { id: number; name: string }) {
  const initials = name
    .split(/\s+/, 2)
    .map((word) => [...word][0])
    .join("")
    .toUpperCase();
  return <span class={`avatar ${hueOf(id)}`} data-initials={initials} aria-hidden="true" />;
}
