import { useState } from "preact/hooks";
import { monthName } from "../../time/wording";
import { Button, Field, Form } from "../../ui/controls";
import { Section } from "../../ui/List";
import { meaningOf } from "./meaning";
import type { Answer, Question } from "./request";
import { t } from "./strings";

// No sheet has a slash in its name, so no real choice has this value.
const OTHER = "/other";
const MONTH = /^\d{4}-(0[1-9]|1[0-2])$/;

interface FreeAnswer {
  label: "rota" | "year" | "month" | "day";
  shape: RegExp;
  type?: "date" | "month";
  /** For a browser that has no picker of that type. */
  placeholder?: string;
}

const DAY: FreeAnswer = { label: "day", shape: /^\d{4}-\d\d-\d\d$/, type: "date" };

/** The options that take an answer beyond their choices. A date order or a sheet does not. */
const FREE_ANSWERS: Record<string, FreeAnswer> = {
  code: { label: "rota", shape: /./ },
  year: { label: "year", shape: /^\d{4}$/ },
  month: { label: "month", shape: MONTH, type: "month", placeholder: "2027-01" },
  from: DAY,
  to: DAY,
};

function choicesOf({ option, subject, choices }: Question) {
  const worded = choices.map(({ value, label }) => {
    if (option === "code") return { value, label: meaningOf(value.slice(`${subject}=`.length)) };
    return { value, label: option === "month" && MONTH.test(value) ? monthName(value) : label };
  });
  return FREE_ANSWERS[option] ? [...worded, { value: OTHER, label: subject === null ? t.other : t.otherRota }] : worded;
}

/** A form for what the file leaves open. A suggestion is only marked: every answer is the admin's own. */
export function Questions({ questions, onAnswer }: { questions: Question[]; onAnswer(answers: Answer[]): void }) {
  const [picked, setPicked] = useState<Record<number, string>>({});
  const [typed, setTyped] = useState<Record<number, string>>({});
  const answers = questions.map((question, index): Answer => {
    const text = typed[index]?.trim() ?? "";
    const own = FREE_ANSWERS[question.option]?.shape.test(text) ? text : "";
    const other = own && question.subject !== null ? `${question.subject}=duty:${own}` : own;
    return [question.option, picked[index] === OTHER ? other : (picked[index] ?? "")];
  });
  const open = answers.filter(([, value]) => value === "");

  return (
    <Form onSubmit={() => onAnswer(answers.filter(([, value]) => value !== ""))}>
      {questions.map((question, index) => {
        const free = picked[index] === OTHER && FREE_ANSWERS[question.option];
        return (
          <Section key={question.option + question.subject}>
            <fieldset class="question">
              <legend>{question.message}</legend>
              {choicesOf(question).map((choice) => (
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
              ))}
              {free && (
                <Field
                  label={t[free.label]}
                  type={free.type}
                  placeholder={free.placeholder}
                  value={typed[index] ?? ""}
                  onInput={(text) => setTyped({ ...typed, [index]: text })}
                />
              )}
            </fieldset>
          </Section>
        );
      })}
      <Button disabled={open.length === questions.length}>{t.proceed}</Button>
    </Form>
  );
}
