import { useState } from "preact/hooks";
import type { Failure } from "../../api/client";
import { useChange } from "../../api/hooks";
import { shortDay } from "../../time/wording";
import { Button, Switch } from "../../ui/controls";
import { Row, Section } from "../../ui/List";
import { FailureNote, Notice, Skeleton } from "../../ui/states";
import { ChangeCalendar } from "./ChangeCalendar";
import { Contents } from "./Contents";
import { Corrections } from "./Corrections";
import { type Correction, plus, without } from "./correction";
import { dropSecondTap } from "./doubleTap";
import { OtherReadings } from "./OtherReadings";
import { Problems } from "./Problems";
import { Questions } from "./Questions";
import { applyFile, type DryRun, type Summary } from "./request";
import { SheetView } from "./SheetView";
import { listed, t } from "./strings";
import { handoverOf, Timing, type Typed } from "./Timing";
import { useDryRun } from "./useDryRun";

const TYPING_PAUSE = 600;

/** A dry run of the file, which the admin checks and corrects. Only what it has shown can be applied. */
export function Preview({ file, onApplied }: { file: File; onApplied(summary: Summary): void }) {
  const [typed, setTyped] = useState<Typed>({ handover: "", zone: "" });
  const [replaceAll, setReplaceAll] = useState(false);
  const [given, setGiven] = useState<{ file?: File; corrections: Correction[] }>({ corrections: [] });
  const corrections = given.file === file ? given.corrections : [];
  const correct = (...more: Correction[]) => setGiven({ file, corrections: plus(corrections, more) });
  const takeBack = (topic: string) => setGiven({ file, corrections: without(corrections, topic) });
  const startAfresh = () =>
    setGiven({ file, corrections: [{ topic: "afresh", title: t.afresh, answers: [["afresh", "true"]] }] });
  const change = useChange();

  const optionsOf = (last?: DryRun) =>
    new URLSearchParams([
      ["replace_all", String(replaceAll)],
      ["handover", handoverOf(typed, last)],
      ...corrections.flatMap((it) => it.answers),
    ]);
  const run = useDryRun(file, optionsOf, typed.handover || typed.zone ? TYPING_PAUSE : 0);
  const { summary, failure, inspection } = run;
  if (!inspection) return <Skeleton tall />;

  const { questions = [], other_readings: readings = [], sheets = [] } = inspection;
  const isAboutTiming = failure?.answer.error?.at === "handover";
  const changes =
    summary && (summary.added + summary.removed + summary.new_people.length > 0 || summary.handover_moved);
  return (
    <div class="stack" aria-busy={run.loading}>
      <SheetView sheets={sheets} corrections={corrections} onCorrect={correct} onTakeBack={takeBack} />
      <Corrections corrections={corrections} onTakeBack={takeBack} />
      {questions.length > 0 ? (
        <Questions
          key={JSON.stringify(questions)}
          questions={questions}
          busy={run.loading}
          onAnswer={(answers) => correct(...answers)}
        />
      ) : (
        failure && !isAboutTiming && <Refusal failure={failure} onRetry={run.retry} />
      )}
      {(summary || readings.length > 0 || sheets.length > 0) && (
        <Section title={summary && t.contents}>
          {summary && <Contents summary={summary} />}
          <OtherReadings
            title={summary ? t.wrong : t.otherReadings}
            readings={readings}
            hasSheet={sheets.length > 0}
            onPick={correct}
            onAfresh={startAfresh}
          />
        </Section>
      )}
      {failure?.status !== 422 && (
        <>
          <Timing typed={typed} summary={run.lastSummary} onChange={setTyped} />
          {isAboutTiming && <FailureNote failure={failure} />}
          <div class="card padded stack option">
            <Switch label={t.replaceAll} on={replaceAll} onChange={setReplaceAll} />
          </div>
        </>
      )}
      {summary && (
        <>
          <Figures summary={summary} />
          <Problems
            tone="warning"
            problems={summary.warnings.filter((it) => !questions.some(({ message }) => message === it.message))}
          />
          <ChangeCalendar key={summary.from} summary={summary} />
          <FailureNote failure={change.failure} />
          {changes ? (
            <div class="apply stack" onClickCapture={dropSecondTap}>
              <Button
                disabled={change.busy || run.loading}
                onClick={() => change.run(() => applyFile(file, run.options).then(onApplied))}
              >
                {t.apply}
              </Button>
            </div>
          ) : (
            <p class="note zone">{t.same}</p>
          )}
        </>
      )}
    </div>
  );
}

function Refusal({ failure, onRetry }: { failure: Failure; onRetry(): void }) {
  const { error, problems } = failure.answer;
  if (failure.status === 422 && error) return <Problems tone="danger" problems={problems ?? [error]} />;
  return failure.code === "bad_parameter" ? (
    <Notice tone="danger">
      <p>{t.badAnswer}</p>
    </Notice>
  ) : (
    <FailureNote failure={failure} onRetry={failure.isPassing ? onRetry : undefined} />
  );
}

function Figures({ summary }: { summary: Summary }) {
  return (
    <Section
      title={`${shortDay(summary.from)} – ${shortDay(summary.to)}`}
      note={summary.handover_moved ? t.moved : undefined}
    >
      <dl class="figures">
        {(["added", "removed", "unchanged"] as const).map((it) => (
          <div key={it}>
            <dt>{t[it]}</dt>
            <dd>{summary[it]}</dd>
          </div>
        ))}
      </dl>
      {summary.new_people.length > 0 && <Row title={t.newPeople} detail={listed(summary.new_people)} />}
    </Section>
  );
}
