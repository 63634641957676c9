import { useEffect, useState } from "preact/hooks";
import { haptic } from "../platform/telegram";
import { api, asFailure, type Failure } from "./client";
import { useSession } from "./session";

export interface Resource<T> {
  data?: T;
  failure?: Failure;
}

/** A GET that stays fresh. It keeps its last answer while it reloads, but never shows one for another path. */
export function useResource<T>(path: string): Resource<T> {
  const { epoch, me } = useSession();
  const key = `${me.team.slug} ${path}`;
  const [state, setState] = useState<Resource<T> & { key?: string }>({});
  useEffect(() => {
    let wanted = true;
    api<T>("GET", path).then(
      (data) => wanted && setState({ key, data }),
      (error) =>
        wanted && setState((old) => ({ key, data: old.key === key ? old.data : undefined, failure: asFailure(error) })),
    );
    return () => {
      wanted = false;
    };
  }, [key, path, epoch]);
  return state.key === key ? state : {};
}

/** Runs a change, then refreshes the page. While it is busy, the buttons that start it should be disabled. */
export function useChange() {
  const { refresh } = useSession();
  const [state, setState] = useState<{ busy: boolean; failure?: Failure }>({ busy: false });
  async function run(change: () => Promise<unknown>) {
    setState({ busy: true });
    const failure = await change().then(() => undefined, asFailure);
    haptic(failure ? "error" : "success");
    await refresh();
    setState({ busy: false, failure });
  }
  return { ...state, run };
}
