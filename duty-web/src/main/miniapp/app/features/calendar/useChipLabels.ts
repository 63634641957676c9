import type { RefObject } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { type Fits, keptApart, shortNames } from "./labels";

/** What the grid's chips call people and rotas. It depends on the font and the screen, so a chip is measured. */
export function useChipLabels(grid: RefObject<HTMLElement | null>, people: string[], rotas: string[]) {
  const [width, setWidth] = useState(0);
  const chip = () => grid.current?.querySelector(".chip");
  useLayoutEffect(() => {
    const measure = () => setWidth((old) => chip()?.getBoundingClientRect().width ?? old);
    measure();
    addEventListener("resize", measure);
    return () => removeEventListener("resize", measure);
  });
  const names = [...new Set(people)];
  return useMemo(() => {
    const fits = fitsIn(chip());
    return { person: shortNames(names, fits), rota: keptApart(rotas, fits) };
  }, [width, JSON.stringify([names, rotas])]);
}

function fitsIn(chip?: Element | null): Fits {
  const ruler = document.createElement("canvas").getContext("2d");
  if (!chip || !ruler) return () => true;
  const { fontSize, fontFamily, letterSpacing, paddingLeft } = getComputedStyle(chip);
  // The boldest that a chip gets, whichever one was measured.
  ruler.font = `600 ${fontSize} ${fontFamily}`;
  const room = chip.getBoundingClientRect().width - 2 * Number.parseFloat(paddingLeft);
  const spacing = Number.parseFloat(letterSpacing) || 0;
  return (text) => ruler.measureText(text).width + spacing * text.length <= room;
}
