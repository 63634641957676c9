import { useState } from "preact/hooks";
import { useChange } from "../../api/hooks";
import { Button, Field, Form } from "../../ui/controls";
import { Sheet } from "../../ui/Sheet";
import { FailureNote } from "../../ui/states";
import { words } from "../../ui/strings";
import { t } from "./strings";

export function NameSheet(props: {
  title: string;
  name: string;
  save(name: string): Promise<unknown>;
  onClose(): void;
}) {
  const [name, setName] = useState(props.name);
  const { busy, failure, run } = useChange();
  return (
    <Sheet title={props.title} onClose={props.onClose}>
      <Form onSubmit={() => run(() => props.save(name).then(props.onClose))}>
        <Field label={t.name} value={name} onInput={setName} />
        <FailureNote failure={failure} />
        <Button disabled={busy || !name.trim()}>{words.save}</Button>
      </Form>
    </Sheet>
  );
}
