import type { ComponentType } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { useSession } from "../api/session";
import type { Screen, ScreenProps } from "../features/feature";
import { useBack } from "../platform/back";
import { language } from "../platform/language";
import { inTelegram } from "../platform/telegram";
import { Button } from "../ui/controls";
import { IconButton } from "../ui/Icon";
import { Notice, Skeleton } from "../ui/states";
import { words } from "../ui/strings";
import { hasSeveralTeams, teamName } from "../ui/Team";
import { t } from "./strings";

/** A screen's title and way back, around its code, which is fetched on first use. */
export function ScreenFrame({ screen, onClose }: { screen: Screen; onClose(): void }) {
  const [{ Body, failed }, setState] = useState<{ Body?: ComponentType<ScreenProps>; failed?: boolean }>({});
  const { me } = useSession();
  const heading = useRef<HTMLHeadingElement>(null);
  useBack(onClose);
  useEffect(() => {
    scrollTo(0, 0);
    heading.current?.focus();
    screen.load().then(
      (module) => setState({ Body: module.default }),
      () => setState({ failed: true }),
    );
  }, [screen]);
  return (
    <div class="screen stack">
      <header class="title">
        {!inTelegram && <IconButton name="left" label={words.back} onClick={onClose} />}
        <h1 ref={heading} tabIndex={-1}>
          {screen.title[language()]}
        </h1>
        {hasSeveralTeams(me) && !screen.acrossTeams && <p class="of-team">{teamName(me.team)}</p>}
      </header>
      {failed && (
        <Notice tone="danger">
          <p>{t.notLoaded}</p>
          {/* After an upgrade the old files are gone, and only a reload learns the new names. */}
          <Button small look="soft" onClick={() => location.reload()}>
            {words.retry}
          </Button>
        </Notice>
      )}
      {Body ? <Body onClose={onClose} /> : !failed && <Skeleton />}
    </div>
  );
}
