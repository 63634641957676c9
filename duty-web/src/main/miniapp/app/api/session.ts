import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Me, Person } from "./types";

export interface Session {
  me: Me;
  people: Person[];
  /** Rises with each refresh. Whatever is on screen then loads again. */
  epoch: number;
  refresh(): Promise<void>;
  /** For this page alone: the bot stays with the team that was chosen there. */
  switchTeam(slug: string): void;
}

/** A suspended team lets only owners in. */
export const isShutOut = (me: Me) => me.team.suspended && !me.owner;

export const SessionContext = createContext<Session | null>(null);

export function useSession(): Session {
  const session = useContext(SessionContext);
  if (!session) throw new Error("Nobody is signed in");
  return session;
}
