import { useState } from "preact/hooks";
import { Button, Field, Form } from "../../ui/controls";
import { Chevron, Row, Section } from "../../ui/List";
import { Sheet } from "../../ui/Sheet";
import { correctionOf } from "./answers";
import type { Correction } from "./correction";
import type { Question } from "./request";
import { t } from "./strings";

/** A row that leads to the other ways of reading the file. */
export function OtherReadings(props: {
  title: string;
  readings: Question[];
  hasSheet: boolean;
  onPick(correction: Correction): void;
  onAfresh(): void;
}) {
  const [open, setOpen] = useState(false);
  const closing = (action: () => void) => () => {
    setOpen(false);
    action();
  };
  return (
    <>
      <Row title={props.title} tone="accent" onClick={() => setOpen(true)}>
        <Chevron />
      </Row>
      {open && (
        <Sheet title={t.otherReadings} onClose={() => setOpen(false)}>
          {props.readings.map((question) => (
            <Section key={question.option + question.subject + question.message}>
              <Row title={question.message} />
              {question.choices.map(({ value, label }) => (
                <Row
                  key={value}
                  title={label}
                  tone="accent"
                  onClick={closing(() => props.onPick(correctionOf(question, value)))}
                />
              ))}
            </Section>
          ))}
          {props.readings.length === 0 && <p>{t.noOtherReading}</p>}
          {props.hasSheet && <p>{t.tapInstead}</p>}
          <OnePerson
            onPick={(name) => {
              setOpen(false);
              props.onPick({ topic: "person ", title: name, answers: [["person", name]] });
            }}
          />
          <Section>
            <Row title={t.askAgain} detail={t.askAgainText} tone="accent" onClick={closing(props.onAfresh)} />
          </Section>
        </Sheet>
      )}
    </>
  );
}

/** A file of one person's shifts has no names, so only its owner can say that it is one. */
function OnePerson({ onPick }: { onPick(name: string): void }) {
  const [name, setName] = useState<string>();
  return name === undefined ? (
    <Section>
      <Row title={t.onePerson} tone="accent" onClick={() => setName("")} />
    </Section>
  ) : (
    <Form onSubmit={() => onPick(name.trim())}>
      <Field label={t.name} value={name} onInput={setName} />
      <Button disabled={!name.trim()}>{t.proceed}</Button>
    </Form>
  );
}
