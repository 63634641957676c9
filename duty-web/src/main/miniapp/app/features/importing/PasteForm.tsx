import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Button, Form } from "../../ui/controls";
import { words } from "../../ui/strings";
import { t } from "./strings";

/** Takes rows in place of a file. */
export function PasteForm(props: { initial: string; onRead(text: string): void; onCancel(): void }) {
  const [text, setText] = useState(props.initial);
  const area = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => area.current?.focus(), []);
  return (
    <Form onSubmit={() => props.onRead(text)}>
      <label class="field">
        <span>{t.rows}</span>
        <textarea
          ref={area}
          class="pasted"
          rows={10}
          wrap="off"
          spellcheck={false}
          placeholder={t.sampleRows}
          value={text}
          onInput={(event) => setText(event.currentTarget.value)}
        />
      </label>
      <div class="pair">
        <Button look="soft" onClick={props.onCancel}>
          {words.cancel}
        </Button>
        <Button disabled={!text.trim()}>{t.proceed}</Button>
      </div>
    </Form>
  );
}
