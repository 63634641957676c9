import { useState } from "preact/hooks";
import { Button, Segments } from "../../ui/controls";
import { Icon } from "../../ui/Icon";
import { Row, Section } from "../../ui/List";
import { Sheet } from "../../ui/Sheet";
import type { Line } from "./lines";
import { RoleSign } from "./RoleSign";
import type { LineRole } from "./request";
import { examples, GIVEN_ROLES, roles, s } from "./sheetStrings";

const MOST_SAMPLES = 6;

/** Asks what a row or a column holds. A tap on a cell offers both of its lines. */
export function RolePicker(props: {
  lines: Line[];
  isCorrected(line: Line): boolean;
  /** With no role, the line goes back to what the reader made of it. */
  onPick(line: Line, role?: LineRole): void;
  onClose(): void;
}) {
  const [line, setLine] = useState(props.lines[0]);
  if (!line) return null;
  const samples = [...new Set(line.cells.map((it) => it.text.replaceAll("~~", "").trim()))].filter(Boolean);
  return (
    <Sheet title={line.title} onClose={props.onClose}>
      {props.lines.length > 1 && (
        <Segments
          label={s.rowOrColumn}
          options={props.lines.map((it) => [it, it.title])}
          value={line}
          onChange={setLine}
        />
      )}
      <p class="samples">{samples.slice(0, MOST_SAMPLES).join(" · ")}</p>
      {props.isCorrected(line) && (
        <Button look="soft" onClick={() => props.onPick(line)}>
          {s.asBefore}
        </Button>
      )}
      <Section title={s.holds}>
        {GIVEN_ROLES.map((role) => (
          <Row
            key={role}
            lead={<RoleSign of={role} />}
            title={roles[role]}
            detail={examples[role]}
            onClick={() => props.onPick(line, role)}
          >
            {role === line.role && (
              <span class="accent">
                <Icon name="check" />
                <span class="unseen">{s.present}</span>
              </span>
            )}
          </Row>
        ))}
      </Section>
    </Sheet>
  );
}
