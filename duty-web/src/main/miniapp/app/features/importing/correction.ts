import type { Answer } from "./request";

/** One thing that the admin has said about the file, which can be taken back as a whole. */
export interface Correction {
  /** What it is about. A later correction with the same topic takes its place. */
  topic: string;
  title: string;
  detail?: string;
  answers: Answer[];
}

export const without = (corrections: Correction[], topic: string) => corrections.filter((it) => it.topic !== topic);

export const plus = (corrections: Correction[], more: Correction[]) => [
  ...corrections.filter((it) => !more.some(({ topic }) => topic === it.topic)),
  ...more,
];
