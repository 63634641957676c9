import { useId, useState } from "preact/hooks";
import { Button, Field, Form } from "../../ui/controls";
import { Section } from "../../ui/List";
import {
  correctionsOf,
  grouped,
  labelOf,
  suggestedKind,
  suggestedMeaning,
  typedAnswerOf,
  typedValue,
  valueOfKind,
} from "./answers";
import type { Correction } from "./correction";
import { Marks, Swatch } from "./Marks";
import { isFill, KINDS, meaningOf } from "./meaning";
import type { Question } from "./request";
import { t } from "./strings";

const CARDS_AT_A_TIME = 6;

/** One of a question's choices, or a text of the admin's own. */
type Draft = { value: string } | { text: string };

const keyOf = (question: Question) => `${question.option} ${question.subject} ${question.message}`;

/** A form for what the file leaves open. A suggestion counts only once the admin picks or accepts it. */
export function Questions(props: { questions: Question[]; busy: boolean; onAnswer(answers: Correction[]): void }) {
  const { questions } = props;
  const [drafts, setDrafts] = useState<Record<string, Draft>>({});
  const [apart, setApart] = useState<string[]>([]);
  const [shown, setShown] = useState(CARDS_AT_A_TIME);

  function given(question: Question) {
    const draft = drafts[keyOf(question)];
    return draft && ("value" in draft ? draft.value : typedValue(question, draft.text));
  }
  const givenOrSuggested = (question: Question) => (drafts[keyOf(question)] ? given(question) : question.suggestion);
  function send(valueFor: (question: Question) => string | null | undefined) {
    const answers = questions.flatMap((it): [Question, string][] => {
      const value = valueFor(it);
      return value ? [[it, value]] : [];
    });
    props.onAnswer(correctionsOf(answers));
  }

  const cards = grouped(questions).flatMap((group) =>
    group.some((it) => apart.includes(keyOf(it))) ? group.map((it) => [it]) : [group],
  );
  const suggestions = questions.filter((it) => it.suggestion !== null).length;
  return (
    <Form onSubmit={() => send(given)}>
      {suggestions > 0 && (
        <Button look="soft" disabled={props.busy} onClick={() => send(givenOrSuggested)}>
          {suggestions > 1 ? t.acceptAll : t.acceptOne}
        </Button>
      )}
      {cards.slice(0, shown).map((group) => {
        const [first] = group;
        if (!first) return null;
        const key = keyOf(first);
        return group.length > 1 ? (
          <LikeMarks
            key={key}
            questions={group}
            suggested={suggestedKind(first)}
            picked={KINDS.find((kind) => group.every((it) => given(it) === valueOfKind(it, kind)))}
            onPick={(kind) =>
              setDrafts({
                ...drafts,
                ...Object.fromEntries(group.map((it) => [keyOf(it), { value: valueOfKind(it, kind) }])),
              })
            }
            onApart={() => setApart([...apart, key])}
          />
        ) : (
          <OneQuestion
            key={key}
            question={first}
            draft={drafts[key]}
            onChange={(draft) => setDrafts({ ...drafts, [key]: draft })}
          />
        );
      })}
      {cards.length > shown && (
        <Button look="soft" onClick={() => setShown(shown + CARDS_AT_A_TIME)}>
          {t.moreQuestions(cards.length - shown)}
        </Button>
      )}
      <Button disabled={props.busy || !questions.some(given)}>{t.proceed}</Button>
    </Form>
  );
}

function OneQuestion(props: { question: Question; draft?: Draft; onChange(draft: Draft): void }) {
  const { question, draft, onChange } = props;
  const name = useId();
  const typed = typedAnswerOf(question);
  const text = draft && "text" in draft ? draft.text : undefined;
  const hasChoices = question.choices.length > 0;
  return (
    <Section>
      <fieldset class="question">
        <legend>
          {question.subject && isFill(question.subject) && <Swatch fill={question.subject} />}
          {question.message}
        </legend>
        {question.choices.map(({ value }) => (
          <Choice
            key={value}
            name={name}
            label={labelOf(question, value)}
            suggested={value === question.suggestion}
            checked={draft !== undefined && "value" in draft && draft.value === value}
            onPick={() => onChange({ value })}
          />
        ))}
        {typed && hasChoices && (
          <Choice
            name={name}
            label={question.option === "code" ? t.otherRota : t.other}
            checked={text !== undefined}
            onPick={() => onChange({ text: "" })}
          />
        )}
        {typed && (text !== undefined || !hasChoices) && (
          <Field
            label={t[typed.label]}
            type={typed.type}
            placeholder={typed.placeholder}
            value={text ?? ""}
            onInput={(text) => onChange({ text })}
          />
        )}
      </fieldset>
    </Section>
  );
}

function LikeMarks(props: {
  questions: Question[];
  suggested: string;
  picked?: string;
  onPick(kind: string): void;
  onApart(): void;
}) {
  const name = useId();
  const meaningIfMore = (it: Question) => (suggestedMeaning(it) === props.suggested ? undefined : suggestedMeaning(it));
  return (
    <Section>
      <fieldset class="question">
        <legend>{t.likeMarks(props.questions.length)}</legend>
        <Marks meanings={props.questions.map((it) => [it.subject ?? "", meaningIfMore(it)])} />
        {KINDS.map((kind) => (
          <Choice
            key={kind}
            name={name}
            label={meaningOf(kind)}
            suggested={kind === props.suggested}
            checked={kind === props.picked}
            onPick={() => props.onPick(kind)}
          />
        ))}
        <Button small look="soft" onClick={props.onApart}>
          {t.oneByOne}
        </Button>
      </fieldset>
    </Section>
  );
}

function Choice(props: { name: string; label: string; suggested?: boolean; checked: boolean; onPick(): void }) {
  return (
    <label>
      <input type="radio" name={props.name} checked={props.checked} onChange={props.onPick} />
      {props.label}
      {props.suggested && <small>{t.suggested}</small>}
    </label>
  );
}
