import { useState } from "preact/hooks";
import { Button, Field, Form } from "../../ui/controls";
import { Section } from "../../ui/List";
import type { Answer, Question } from "./request";
import { t } from "./strings";

const OTHER = "other";

/** A form for what the file leaves open. A suggestion is only marked: every answer is the admin's own. */
export function Questions({ questions, onAnswer }: { questions: Question[]; onAnswer(answers: Answer[]): void }) {
  const [picked, setPicked] = useState<Record<number, string>>({});
  const [typed, setTyped] = useState<Record<number, string>>({});
  const answers = questions.map((question, index): Answer => {
    const own = typed[index]?.trim() ?? "";
    const other = own && question.subject !== null ? `${question.subject}=duty:${own}` : own;
    return [question.option, picked[index] === OTHER ? other : (picked[index] ?? "")];
  });
  const open = answers.filter(([, value]) => value === "");

  return (
    <Form onSubmit={() => onAnswer(answers.filter(([, value]) => value !== ""))}>
      {questions.map((question, index) => (
        <Section key={question.option + question.subject}>
          <fieldset class="question">
            <legend>{question.message}</legend>
            {[...question.choices, { value: OTHER, label: question.subject === null ? t.other : t.otherRota }].map(
              (choice) => (
                <label key={choice.value}>
                  <input
                    type="radio"
                    name={`question-${index}`}
                    checked={picked[index] === choice.value}
                    onChange={() => setPicked({ ...picked, [index]: choice.value })}
                  />
                  {choice.label}
                  {choice.value === question.suggestion && <small>{t.suggested}</small>}
                </label>
              ),
            )}
            {picked[index] === OTHER && (
              <Field
                label={question.subject === null ? t.answer : t.rota}
                value={typed[index] ?? ""}
                onInput={(text) => setTyped({ ...typed, [index]: text })}
              />
            )}
          </fieldset>
        </Section>
      ))}
      <Button disabled={open.length === questions.length}>{t.proceed}</Button>
    </Form>
  );
}
