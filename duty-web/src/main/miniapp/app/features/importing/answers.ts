import { monthName } from "../../time/wording";
import type { Correction } from "./correction";
import { KINDS, markName, meaningOf, partsOf } from "./meaning";
import type { Question } from "./request";
import { t } from "./strings";

/** Up to this many questions are asked one by one. */
const MOST_UNGROUPED = 4;
const MONTH = /^\d{4}-(0[1-9]|1[0-2])$/;

export interface TypedAnswer {
  label: "rota" | "year" | "month" | "day" | "name" | "meant" | "answer";
  shape: RegExp;
  type?: "date" | "month";
  /** For a browser that has no picker of that type. */
  placeholder?: string;
}

const DAY: TypedAnswer = { label: "day", shape: /^\d{4}-\d\d-\d\d$/, type: "date" };

/** The options that take an answer beyond their choices. A date order or a sheet does not. */
const TYPED_ANSWERS: Record<string, TypedAnswer> = {
  code: { label: "rota", shape: /./ },
  year: { label: "year", shape: /^\d{4}$/ },
  month: { label: "month", shape: MONTH, type: "month", placeholder: "2027-01" },
  from: DAY,
  to: DAY,
  person: { label: "name", shape: /./ },
  name: { label: "meant", shape: /./ },
};

export const typedAnswerOf = ({ option, choices }: Question): TypedAnswer | undefined =>
  TYPED_ANSWERS[option] ?? (choices.length === 0 ? { label: "answer", shape: /./ } : undefined);

/** What follows the subject and its equals sign. */
const afterSubject = ({ subject }: Question, value: string) =>
  subject !== null && value.startsWith(`${subject}=`) ? value.slice(subject.length + 1) : undefined;

export const suggestedMeaning = (question: Question) => afterSubject(question, question.suggestion ?? "");

export const suggestedKind = (question: Question) => partsOf(suggestedMeaning(question) ?? "").kind;

/** The option's value for a typed text, once that is complete. A rota of one's own keeps the suggested hours. */
export function typedValue(question: Question, written: string): string | undefined {
  const text = written.trim();
  if (!typedAnswerOf(question)?.shape.test(text)) return undefined;
  if (question.option !== "code") return question.subject === null ? text : `${question.subject}=${text}`;
  const { hours } = partsOf(suggestedMeaning(question) ?? "");
  const meaning = `duty:${text}`;
  return `${question.subject}=${hours && !partsOf(meaning).hours ? `${meaning} ${hours}` : meaning}`;
}

/** A mark's value when its whole group is given one kind. The suggested kind keeps each mark's rota and hours. */
export const valueOfKind = (question: Question, kind: string) =>
  (suggestedKind(question) === kind && question.suggestion) || `${question.subject}=${kind}`;

export function labelOf(question: Question, value: string): string {
  const rest = afterSubject(question, value);
  if (question.option === "code" && rest !== undefined) return meaningOf(rest);
  if (question.option === "month" && MONTH.test(value)) return monthName(value);
  return question.choices.find((it) => it.value === value)?.label ?? rest ?? value;
}

const isAboutMark = (question: Question) =>
  question.option === "code" &&
  Boolean(question.subject) &&
  KINDS.every((kind) => question.choices.some((it) => partsOf(afterSubject(question, it.value) ?? "").kind === kind));

/** Among many questions, marks with the same kind of suggestion, or with none, are asked about together. */
export function grouped(questions: Question[]): Question[][] {
  const groups = new Map<string | Question, Question[]>();
  for (const question of questions) {
    const key = questions.length > MOST_UNGROUPED && isAboutMark(question) ? suggestedKind(question) : question;
    groups.set(key, [...(groups.get(key) ?? []), question]);
  }
  return [...groups.values()];
}

const topicOf = ({ option, subject }: Question, value: string) =>
  `${option} ${subject ?? (option === "region" || option === "role" ? value.replace(/=\w+$/, "") : "")}`;

export function correctionOf(question: Question, value: string): Correction {
  const label = labelOf(question, value);
  return {
    topic: topicOf(question, value),
    title: question.subject === null ? label : `${markName(question.subject)} → ${label}`,
    answers: [[question.option, value]],
  };
}

/** A long round of answers is one line in the list of corrections. */
export function correctionsOf(answers: [Question, string][]): Correction[] {
  const each = answers.map(([question, value]) => correctionOf(question, value));
  if (each.length <= MOST_UNGROUPED) return each;
  return [
    {
      topic: each.map((it) => it.topic).join(),
      title: t.answers(each.length),
      answers: each.flatMap((it) => it.answers),
    },
  ];
}
