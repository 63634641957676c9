import { useEffect, useState } from "preact/hooks";
import { useSession } from "../../api/session";
import { type DryRun, type Outcome, previewFile } from "./request";

interface State extends Outcome {
  file?: File;
  request?: string;
  /** The file's latest schedule, which a mistyped option does not take away. */
  lastSummary?: DryRun;
}

/**
 * Keeps a dry run of the file up to date with the options and the roster. The earlier outcome stays while the next
 * loads, and the sheets stay through a failure that says nothing of the file.
 *
 * @param optionsOf is given the latest schedule, since that decides which fields are on the screen
 */
export function useDryRun(file: File, optionsOf: (last?: DryRun) => URLSearchParams, pause: number) {
  const { revision } = useSession().me.team;
  const [attempt, setAttempt] = useState(0);
  const [state, setState] = useState<State>({});
  const current = state.file === file ? state : {};
  const options = optionsOf(current.lastSummary);
  const request = `${revision} ${attempt} ${options}`;

  useEffect(() => {
    let wanted = true;
    const timer = setTimeout(async () => {
      const outcome = await previewFile(file, options);
      if (!wanted) return;
      setState((old) => {
        const before = old.file === file ? old : {};
        return {
          ...outcome,
          file,
          request,
          inspection: outcome.inspection ?? { sheets: before.inspection?.sheets },
          lastSummary: outcome.summary ?? before.lastSummary,
        };
      });
    }, pause);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [file, request]);

  return { ...current, options, loading: current.request !== request, retry: () => setAttempt(attempt + 1) };
}
