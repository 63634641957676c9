import { useState } from "preact/hooks";
import { api } from "../api/client";
import { useChange } from "../api/hooks";
import { isShutOut, useSession } from "../api/session";
import { Calendar } from "../features/calendar/Calendar";
import type { Screen } from "../features/feature";
import { MyDuty } from "../features/now/MyDuty";
import { NowCard } from "../features/now/NowCard";
import { shiftActions } from "../features/registry";
import { language } from "../platform/language";
import { launch } from "../platform/launch";
import { today } from "../time/clock";
import { isDay } from "../time/days";
import { longDay } from "../time/wording";
import { Button } from "../ui/controls";
import { Chevron, Row, Section, Tile } from "../ui/List";
import { FailureNote, Placeholder } from "../ui/states";
import { hasSeveralTeams } from "../ui/Team";
import { t } from "./strings";
import { TeamChoice, TeamTitle } from "./TeamTitle";

// A link's day is shown once, and not again on each return from a screen.
let linkedDay = launch.day && isDay(launch.day) ? launch.day : undefined;

export function Home({ screens, onOpen }: { screens: Screen[]; onOpen(id: string): void }) {
  const { me, people } = useSession();
  const [openDay, setOpenDay] = useState(linkedDay);
  linkedDay = undefined;
  const signOut = useChange();
  const admin = me.role === "admin";
  const empty = people.length === 0 || me.rotas.every((it) => it.last_planned === null);
  const managing = screens.filter((it) => it.adminOnly && !it.acrossTeams);
  const operating = screens.filter((it) => it.acrossTeams);
  const rows = (some: Screen[]) =>
    some.map((it) => (
      <Row
        key={it.id}
        lead={<Tile icon={it.icon} hue={it.hue} />}
        title={it.title[language()]}
        onClick={() => onOpen(it.id)}
      >
        <Chevron />
      </Row>
    ));
  return (
    <div class={empty ? "narrow stack" : "home"}>
      <header class="title team-title">
        <TeamTitle />
        <p>{longDay(today())}</p>
      </header>
      {isShutOut(me) ? (
        <>
          <div class="card">
            <Placeholder icon="pause" title={t.suspended} text={t.suspendedText} />
          </div>
          {hasSeveralTeams(me) && <TeamChoice title={t.otherTeams} />}
        </>
      ) : empty ? (
        <div class="card">
          <Placeholder icon="calendar" title={t.empty} text={admin ? t.emptyAdminText : t.emptyText}>
            {admin && (
              <div class="stack">
                <Button onClick={() => onOpen("import")}>{t.import}</Button>
                <Button look="soft" onClick={() => onOpen("plan")}>
                  {t.plan}
                </Button>
              </div>
            )}
          </Placeholder>
        </div>
      ) : (
        <>
          <div class="home-now stack">
            <NowCard />
            {me.person && <MyDuty onOpenDay={setOpenDay} />}
          </div>
          <Calendar actions={shiftActions} openDay={openDay} onOpenDay={setOpenDay} />
        </>
      )}
      <div class="home-menu stack">
        <Section>
          {rows(screens.filter((it) => !it.adminOnly))}
          {me.via === "cookie" && (
            <Row
              lead={<Tile icon="exit" hue="red" />}
              title={t.signOut}
              detail={me.account?.name}
              onClick={() => signOut.run(() => api("POST", "logout"))}
            />
          )}
        </Section>
        <FailureNote failure={signOut.failure} />
        {managing.length > 0 && <Section title={t.manage}>{rows(managing)}</Section>}
        {operating.length > 0 && <Section title={t.operator}>{rows(operating)}</Section>}
        {!isShutOut(me) && <p class="note zone">{t.timesIn(me.zone.replaceAll("_", " "))}</p>}
      </div>
    </div>
  );
}
