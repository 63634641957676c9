import { useCallback, useEffect, useRef, useState } from "preact/hooks";
import { api, asFailure, chooseTeam, type Failure } from "../api/client";
import { isShutOut, type Session } from "../api/session";
import type { Me, Person } from "../api/types";
import { setLanguage } from "../platform/language";
import { hear } from "../platform/telegram";
import { setClock } from "../time/clock";

const REFRESH_EVERY = 60_000;
const RETRY_EVERY = 10_000;

/** Signs in, and refreshes every minute and whenever the page or the network comes back. */
export function useConnection() {
  const [state, setState] = useState<{ session?: Session; failure?: Failure }>({});
  const latest = useRef(0);

  const refresh = useCallback(async (): Promise<void> => {
    const epoch = ++latest.current;
    let me: Me | undefined;
    try {
      me = await api<Me>("GET", "me");
      if (epoch !== latest.current) return;
      chooseTeam(me.team.slug);
      setClock(me.now, me.zone);
      setLanguage(me.language);
      const people = isShutOut(me) ? [] : await api<Person[]>("GET", "people");
      if (epoch === latest.current) setState({ session: { me, people, epoch, refresh, switchTeam } });
    } catch (error) {
      const failure = asFailure(error);
      if (epoch !== latest.current) return;
      // The team was suspended between the two requests.
      if (me && failure.code === "team_suspended") return refresh();
      setState((old) => ({ failure, session: failure.isPassing ? old.session : undefined }));
    }
  }, []);

  function switchTeam(slug: string) {
    chooseTeam(slug);
    // With no session nothing of the last team stays on the page, where a tap would now reach this one.
    setState({});
    scrollTo(0, 0);
    refresh();
  }

  useEffect(() => {
    const whenVisible = () => document.hidden || refresh();
    refresh();
    document.addEventListener("visibilitychange", whenVisible);
    addEventListener("online", refresh);
    const stop = hear("visibility_changed", (data) => data.is_visible && refresh());
    return () => {
      document.removeEventListener("visibilitychange", whenVisible);
      removeEventListener("online", refresh);
      stop();
    };
  }, [refresh]);

  useEffect(() => {
    // Repeating a refused sign-in would only use up the caller's attempts.
    if (state.failure?.status === 401) return;
    const timer = setInterval(
      () => document.hidden || refresh(),
      state.failure?.status === 0 ? RETRY_EVERY : REFRESH_EVERY,
    );
    return () => clearInterval(timer);
  }, [state, refresh]);

  return { ...state, refresh, switchTeam };
}
