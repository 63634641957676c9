import { useEffect, useState } from "preact/hooks";
import { api, type Failure } from "../api/client";
import type { Me } from "../api/types";
import { setLanguage } from "../platform/language";
import { launch } from "../platform/launch";
import { inTelegram, openInTelegram, tell } from "../platform/telegram";
import { Button } from "../ui/controls";
import { explain, Placeholder } from "../ui/states";
import { words } from "../ui/strings";
import { teamName } from "../ui/Team";
import { LoginWidget } from "./LoginWidget";
import { t } from "./strings";

interface Props {
  failure: Failure;
  onRetry(): void;
  onSwitch(slug: string): void;
}

/** What stands in for the roster when it cannot be shown. */
export function Gate(props: Props) {
  return (
    <main class="page gate">
      <Reason {...props} />
    </main>
  );
}

function Reason({ failure, onRetry, onSwitch }: Props) {
  const [options, setOptions] = useState<{ bot_username: string | null; login_widget: boolean }>();
  const refused = !failure.isPassing;
  useEffect(() => {
    // Without an answer the page lacks only its shortcut to the bot.
    if (refused) api<typeof options>("GET", "sign-in").then(setOptions, () => {});
  }, [refused]);
  const [own, setOwn] = useState<Me>();
  const notInTeam = failure.status === 404;
  useEffect(() => {
    // Their own team is offered and never shown unasked: it would pass for the one that they meant.
    if (!notInTeam) return;
    api<Me>("GET", "me?team=").then(
      (me) => {
        setLanguage(me.language);
        setOwn(me);
      },
      () => {},
    );
  }, [notInTeam]);
  const bot = options?.bot_username;
  const url = `https://t.me/${bot}`;
  const openBot = bot && (
    <a class="button" href={url} target="_blank" rel="noreferrer" onClick={(event) => openInTelegram(event, url)}>
      {t.openBot}
    </a>
  );

  if (!refused) {
    return (
      <Placeholder icon="alert" title={t.offline} text={explain(failure)}>
        <Button onClick={onRetry}>{words.retry}</Button>
      </Placeholder>
    );
  }
  if (notInTeam && own) {
    return (
      <Placeholder icon="lock" title={t.notInTeam} text={t.notInTeamText}>
        <Button onClick={() => onSwitch(own.team.slug)}>{t.openTeam(teamName(own.team))}</Button>
      </Placeholder>
    );
  }
  if (failure.status !== 401) {
    return (
      <Placeholder icon="lock" title={t.noAccess} text={t.noAccessText}>
        {openBot}
        {!launch.initData && (
          <Button look="soft" onClick={() => api("POST", "logout").then(onRetry, onRetry)}>
            {t.signOut}
          </Button>
        )}
      </Placeholder>
    );
  }
  if (launch.initData) {
    return (
      <Placeholder icon="clock" title={t.expired} text={t.expiredText}>
        {inTelegram && <Button onClick={() => tell("web_app_close")}>{words.close}</Button>}
      </Placeholder>
    );
  }
  return (
    <Placeholder icon="calendar" title={t.signIn} text={t.signInText}>
      {openBot}
      {bot && options.login_widget && <LoginWidget bot={bot} />}
    </Placeholder>
  );
}
