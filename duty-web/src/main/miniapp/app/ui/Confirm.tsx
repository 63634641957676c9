import { useChange } from "../api/hooks";
import { Button } from "./controls";
import { Sheet } from "./Sheet";
import { FailureNote } from "./states";

/** Asks before a change that cannot be taken back. */
export function Confirm(props: {
  title: string;
  text: string;
  action: string;
  change(): Promise<unknown>;
  onClose(): void;
}) {
  const { busy, failure, run } = useChange();
  return (
    <Sheet title={props.title} onClose={props.onClose}>
      <p>{props.text}</p>
      <FailureNote failure={failure} />
      <Button look="danger" disabled={busy} onClick={() => run(() => props.change().then(props.onClose))}>
        {props.action}
      </Button>
    </Sheet>
  );
}
