import "./shell.css";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { isShutOut, SessionContext } from "../api/session";
import { screens } from "../features/registry";
import { launch } from "../platform/launch";
import { Button } from "../ui/controls";
import { Notice, Skeleton } from "../ui/states";
import { words } from "../ui/strings";
import { hasSeveralTeams } from "../ui/Team";
import { Toasts } from "../ui/Toast";
import { Gate } from "./Gate";
import { Home } from "./Home";
import { ScreenFrame } from "./ScreenFrame";
import { t } from "./strings";
import { useConnection } from "./useConnection";

// A frame shares its history with the page around it, and Telegram has its own back button.
const ownsHistory = launch.initData === "" && window.parent === window;

function useOpenScreen() {
  const [id, setId] = useState<string | undefined>(
    history.state?.screen ?? screens.find((it) => launch.parts.includes(it.id))?.id,
  );
  useLayoutEffect(() => {
    const follow = () => setId(history.state?.screen);
    addEventListener("popstate", follow);
    return () => removeEventListener("popstate", follow);
  }, []);
  function open(screen: string) {
    if (ownsHistory) history.pushState({ screen }, "");
    setId(screen);
  }
  return { id, open, close: () => (history.state?.screen ? history.back() : setId(undefined)) };
}

export function App() {
  const { session, failure, refresh, switchTeam } = useConnection();
  const { id, open, close } = useOpenScreen();
  const team = session && hasSeveralTeams(session.me) ? session.me.team.slug : undefined;
  // A reload comes back to the same team. Each screen has its own entry in the history.
  useEffect(() => {
    if (!team) return;
    const url = new URL(location.href);
    url.searchParams.set("team", team);
    history.replaceState(history.state, "", url);
  }, [team, id]);
  if (!session) {
    return failure ? (
      <Gate failure={failure} onRetry={refresh} onSwitch={switchTeam} />
    ) : (
      <main class="page narrow stack">
        <Skeleton />
        <Skeleton tall />
      </main>
    );
  }
  const allowed = screens
    .filter((it) => !it.acrossTeams || session.me.operator_view)
    .filter((it) => it.evenIfSuspended || !isShutOut(session.me))
    .filter((it) => !it.adminOnly || session.me.role === "admin");
  const screen = allowed.find((it) => it.id === id);
  return (
    <SessionContext.Provider value={session}>
      <main key={session.me.team.slug} class={`page stack ${screen ? "narrow" : ""}`}>
        {failure && (
          <Notice tone="warning">
            <p>{t.stale}</p>
            <Button small look="soft" onClick={refresh}>
              {words.retry}
            </Button>
          </Notice>
        )}
        {session.me.team.suspended && session.me.owner && !screen?.acrossTeams && (
          <Notice tone="warning">
            <p>{t.suspendedForOthers}</p>
          </Notice>
        )}
        {screen ? (
          <ScreenFrame key={screen.id} screen={screen} onClose={close} />
        ) : (
          <Home screens={allowed} onOpen={open} />
        )}
      </main>
      <Toasts />
    </SessionContext.Provider>
  );
}
