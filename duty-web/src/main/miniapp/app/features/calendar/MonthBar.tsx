import type { ComponentChildren } from "preact";
import { addMonths, type Day, monthOf } from "../../time/days";
import { monthTitle } from "../../time/wording";
import { IconButton } from "../../ui/Icon";
import { t } from "./strings";

export function MonthBar({
  cursor,
  onMove,
  children,
}: {
  cursor: Day;
  onMove(day: Day): void;
  children?: ComponentChildren;
}) {
  return (
    <div class="month-bar">
      <h2 aria-live="polite">{monthTitle(monthOf(cursor))}</h2>
      {children}
      <IconButton name="left" label={t.previous} onClick={() => onMove(addMonths(cursor, -1))} />
      <IconButton name="right" label={t.next} onClick={() => onMove(addMonths(cursor, 1))} />
    </div>
  );
}
