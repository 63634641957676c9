import type { Me } from "../api/types";
import { Avatar, type Hue } from "./Avatar";
import { words } from "./strings";

type Named = { slug: string; name: string };

/** The first team is called by its slug until somebody names it. */
export const teamName = (team: Named) => (team.slug === "main" && team.name === "main" ? words.mainTeam : team.name);

/** The teams to switch between. An owner may have opened one without joining it. */
export const teamsOf = (me: Me) =>
  me.teams.some((it) => it.slug === me.team.slug) ? me.teams : [...me.teams, me.team];

export const hasSeveralTeams = (me: Me) => teamsOf(me).length > 1;

export function TeamAvatar({ team }: { team: Named }) {
  const colour = [...team.slug].reduce((sum, letter) => sum + letter.charCodeAt(0), 0);
  return <Avatar id={colour} name={teamName(team)} />;
}

export function Tag({ hue, children }: { hue: Hue; children: string }) {
  return <span class={`team-tag hue-${hue}`}>{children}</span>;
}
