import { useEffect, useState } from "preact/hooks";
import { asFailure, type Failure } from "../../api/client";
import { useChange } from "../../api/hooks";
import { useSession } from "../../api/session";
import { shortDay } from "../../time/wording";
import { Button, Field, Switch } from "../../ui/controls";
import { Row, Section } from "../../ui/List";
import { FailureNote, Skeleton } from "../../ui/states";
import { ChangeCalendar } from "./ChangeCalendar";
import { meaningOf } from "./meaning";
import { Problems } from "./Problems";
import { Questions } from "./Questions";
import { type Answer, type Question, type Summary, sendFile } from "./request";
import { t } from "./strings";

const TYPING_PAUSE = 600;

/** A dry run of the file. Only what it has shown can be applied. */
export function Preview({ file, onApplied }: { file: File; onApplied(summary: Summary): void }) {
  const { revision } = useSession().me.team;
  const [handover, setHandover] = useState("");
  const [replaceAll, setReplaceAll] = useState(false);
  const [attempt, setAttempt] = useState(0);
  const [answer, setAnswer] = useState<{ file?: File; question?: string; summary?: Summary; failure?: Failure }>({});
  const [given, setGiven] = useState<{ file?: File; answers: Answer[] }>({ answers: [] });
  const answers = given.file === file ? given.answers : [];
  const change = useChange();

  const options = new URLSearchParams([["replace_all", String(replaceAll)], ...answers]);
  if (handover.trim()) options.set("handover", handover.trim());
  const question = `${revision} ${attempt} ${options}`;
  useEffect(() => {
    let wanted = true;
    const ask = () =>
      sendFile(file, options, true).then(
        (summary) => wanted && setAnswer({ file, question, summary }),
        (error) => wanted && setAnswer({ file, question, failure: asFailure(error) }),
      );
    const timer = setTimeout(ask, handover ? TYPING_PAUSE : 0);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [file, question]);

  const { summary, failure } = answer.file === file ? answer : { summary: undefined, failure: undefined };
  const open = (failure?.answer.questions as Question[] | undefined) ?? summary?.questions ?? [];
  const legend = Object.entries(summary?.legend ?? {});
  const changes =
    summary && (summary.added + summary.removed + summary.new_people.length > 0 || summary.handover_moved);
  return (
    <>
      <Field
        label={t.handover}
        value={handover}
        placeholder={summary?.handovers[0]?.handover ?? "09:00"}
        onInput={setHandover}
      />
      <div class="card padded stack option">
        <Switch label={t.replaceAll} on={replaceAll} onChange={setReplaceAll} />
      </div>
      {open.length > 0 ? (
        <Questions
          key={answer.question}
          questions={open}
          onAnswer={(more) => setGiven({ file, answers: [...answers, ...more] })}
        />
      ) : failure?.status === 422 && failure.answer.error ? (
        <Problems tone="danger" problems={failure.answer.problems ?? [failure.answer.error]} />
      ) : (
        <FailureNote failure={failure} onRetry={failure?.isPassing ? () => setAttempt(attempt + 1) : undefined} />
      )}
      {(answers.length > 0 || legend.length > 0) && (
        <div class="card">
          {legend.length > 0 && (
            <Row
              title={t.marks}
              detail={legend.map(([mark, meaning]) => `${mark} → ${meaningOf(meaning)}`).join("\n")}
            />
          )}
          <Row title={t.askAgain} tone="accent" onClick={() => setGiven({ file, answers: [["afresh", "true"]] })} />
        </div>
      )}
      {!summary && !failure && <Skeleton tall />}
      {summary && (
        <>
          <Figures summary={summary} />
          <Problems tone="warning" problems={summary.warnings} />
          <ChangeCalendar key={summary.from} summary={summary} />
          <FailureNote failure={change.failure} />
          {changes ? (
            <div class="apply stack">
              <Button
                disabled={change.busy || answer.question !== question}
                onClick={() => change.run(() => sendFile(file, options, false).then(onApplied))}
              >
                {t.apply}
              </Button>
            </div>
          ) : (
            <p class="note zone">{t.same}</p>
          )}
        </>
      )}
    </>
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
      {summary.new_people.length > 0 && <Row title={t.newPeople} detail={summary.new_people.join(", ")} />}
    </Section>
  );
}
