import { isFill, markName, meaningOf } from "./meaning";

export const Swatch = ({ fill }: { fill: string }) => <span class="swatch" style={{ background: fill }} />;

/** Marks with their meanings. */
export function Marks({ meanings }: { meanings: [mark: string, meaning: string | undefined][] }) {
  return (
    <span class="marks">
      {meanings.map(([mark, meaning]) => (
        <span key={mark}>
          {isFill(mark) && <Swatch fill={mark} />}
          {markName(mark)}
          {meaning && ` → ${meaningOf(meaning)}`}
        </span>
      ))}
    </span>
  );
}
