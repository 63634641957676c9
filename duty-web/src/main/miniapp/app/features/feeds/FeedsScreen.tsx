import { useState } from "preact/hooks";
import { api } from "../../api/client";
import { useChange, useResource } from "../../api/hooks";
import { useSession } from "../../api/session";
import { launch } from "../../platform/launch";
import { localDay } from "../../time/clock";
import { shortDay } from "../../time/wording";
import { Button, Secret, Segments } from "../../ui/controls";
import { Row, Section } from "../../ui/List";
import { FailureNote, Loaded } from "../../ui/states";
import { hasSeveralTeams } from "../../ui/Team";
import { t } from "./strings";

interface Feed {
  scope: "personal" | "team";
  alarm_minutes: number | null;
  created_at: string;
}

export default function FeedsScreen() {
  const { me } = useSession();
  return (
    <Loaded resource={useResource<Feed[]>("feeds")}>
      {(feeds) => (
        <>
          <p class="note">{t.intro}</p>
          {/* The personal link spans all their teams, and they may have a name in another. */}
          {me.person || hasSeveralTeams(me) ? (
            <FeedLink scope="personal" feeds={feeds} />
          ) : (
            <Section title={t.personal}>
              <Row title={t.unlinked} />
            </Section>
          )}
          <FeedLink scope="team" feeds={feeds} />
        </>
      )}
    </Loaded>
  );
}

function FeedLink({ scope, feeds }: { scope: Feed["scope"]; feeds: Feed[] }) {
  const { me } = useSession();
  const title = scope === "personal" && hasSeveralTeams(me) ? t.personalInAll : t[scope];
  const old = feeds.find((it) => it.scope === scope);
  const [alarm, setAlarm] = useState(old?.alarm_minutes ?? null);
  const [url, setUrl] = useState<string>();
  const { busy, failure, run } = useChange();
  async function create() {
    const made = await api<{ url: string }>("POST", "feeds", { scope, alarm_minutes: alarm, renew: !!old });
    setUrl(new URL(made.url, location.href).href);
  }
  return (
    <Section title={title} note={url ? t.once : old && t.exists(shortDay(localDay(old.created_at)))}>
      <div class="padded stack">
        {url ? (
          <>
            <Secret label={t.link} value={url} />
            {/* Telegram's web views open no webcal links. */}
            {!launch.initData && (
              <a class="button soft" href={url.replace(/^https?/, "webcal")}>
                {t.subscribe}
              </a>
            )}
          </>
        ) : (
          <>
            {scope === "personal" && (
              <Segments<number | null>
                label={t.alarm}
                options={[
                  [null, t.none],
                  [60, t.hour],
                  [1440, t.day],
                ]}
                value={alarm}
                onChange={setAlarm}
              />
            )}
            <FailureNote failure={failure} />
            <Button look={old && "soft"} disabled={busy} onClick={() => run(create)}>
              {old ? t.renew : t.create}
            </Button>
          </>
        )}
      </div>
    </Section>
  );
}
