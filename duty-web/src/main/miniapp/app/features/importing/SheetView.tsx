import "./sheet.css";
import { useMemo, useState } from "preact/hooks";
import { Segments } from "../../ui/controls";
import type { Correction } from "./correction";
import { columnsOf, type Line, rowsOf, topicOf, withRole } from "./lines";
import { Swatch } from "./Marks";
import { RolePicker } from "./RolePicker";
import { RoleSign, roleClass } from "./RoleSign";
import type { Cell, CellRole, SheetPicture } from "./request";
import { roles, s } from "./sheetStrings";

const KEY: CellRole[] = ["dates", "people", "rotas", "marks", "hours", "headings", "ignore", "unclear"];

/** A spreadsheet's cells with what each was read as. A tap gives a row or a column another role. */
export function SheetView(props: {
  sheets: SheetPicture[];
  corrections: Correction[];
  onCorrect(correction: Correction): void;
  onTakeBack(topic: string): void;
}) {
  const sheets = props.sheets.filter((it) => it.rows[0]?.length);
  const [name, setName] = useState<string>();
  const [tapped, setTapped] = useState<Line[]>();
  const sheet =
    sheets.find((it) => it.name === name) ?? sheets.find((it) => Object.keys(it.roles).length > 0) ?? sheets[0];
  // Thousands of cells need not be drawn again for each letter that is typed elsewhere on the screen.
  const table = useMemo(() => sheet && <Cells key={sheet.name} sheet={sheet} onTap={setTapped} />, [sheet]);
  if (!sheet) return null;

  const used = new Set(sheet.rows.flat().map((it) => it.role));
  const [rows, columns] = [sheet.rows.length, sheet.rows[0]?.length ?? 0];
  const isPart = rows < sheet.height || columns < sheet.width;
  return (
    <section class="section">
      <h2>{s.title}</h2>
      <div class="card">
        {sheets.length > 1 && (
          <div class="sheet-names">
            <Segments
              wrap
              label={s.sheets}
              options={sheets.map((it) => [it.name, it.name])}
              value={sheet.name}
              onChange={setName}
            />
          </div>
        )}
        {table}
        <ul class="cell-key" aria-label={s.key}>
          {KEY.filter((it) => used.has(it)).map((role) => (
            <li key={role}>
              <RoleSign of={role} />
              {roles[role]}
            </li>
          ))}
        </ul>
      </div>
      <p class="note">
        {s.hint} {isPart && s.part(rows, sheet.height, columns, sheet.width)}
      </p>
      {tapped && (
        <RolePicker
          lines={tapped}
          isCorrected={(line) => props.corrections.some((it) => it.topic === topicOf(line))}
          onPick={(line, role) => {
            setTapped(undefined);
            setName(sheet.name);
            if (role) props.onCorrect(withRole(line, role, sheets.length > 1 ? sheet.name : undefined));
            else props.onTakeBack(topicOf(line));
          }}
          onClose={() => setTapped(undefined)}
        />
      )}
    </section>
  );
}

function Cells({ sheet, onTap }: { sheet: SheetPicture; onTap(lines: Line[]): void }) {
  const columns = columnsOf(sheet);
  const heading = (line: Line) => (
    <button
      type="button"
      aria-label={line.role ? `${line.title}: ${roles[line.role]}` : line.title}
      onClick={() => onTap([line])}
    >
      {line.id} {line.role && <small>{roles[line.role]}</small>}
    </button>
  );
  // A cell leads to both of its lines, first to the one that has a role.
  const linesAt = (row: Line, column: Line) => (row.role && !column.role ? [row, column] : [column, row]);
  return (
    <div class="cells">
      <table aria-label={sheet.name || s.title}>
        <thead>
          <tr>
            <td />
            {columns.map((column) => (
              <th key={column.id} scope="col">
                {heading(column)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rowsOf(sheet).map((row) => (
            <tr key={row.id}>
              <th scope="row">{heading(row)}</th>
              {columns.map((column, index) => (
                <OneCell key={column.id} cell={row.cells[index]} onTap={() => onTap(linesAt(row, column))} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function OneCell({ cell, onTap }: { cell?: Cell; onTap(): void }) {
  const role = cell?.role ?? undefined;
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the keyboard has the buttons of its row and its column
    <td class={role && roleClass(role)} title={role && roles[role]} onClick={onTap}>
      {cell?.fill && <Swatch fill={cell.fill} />}
      {cell?.text.split(/~~(.*?)~~/s).map((part, index) => (index % 2 ? <s key={index}>{part}</s> : part))}
    </td>
  );
}
