import { type Day, isDay } from "../time/days";
import { Field } from "./controls";

export interface Range {
  from: Day;
  to: Day;
}

/** Two dates. Moving the first past the last takes the last along. */
export function DayRange(props: { labels: Record<keyof Range, string>; days: Range; onChange(days: Range): void }) {
  const { labels, days, onChange } = props;
  return (
    <div class="pair">
      <Field
        type="date"
        label={labels.from}
        value={days.from}
        onInput={(from) => isDay(from) && onChange({ from, to: from.localeCompare(days.to) > 0 ? from : days.to })}
      />
      <Field type="date" label={labels.to} value={days.to} onInput={(to) => isDay(to) && onChange({ ...days, to })} />
    </div>
  );
}
