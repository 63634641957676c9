import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Me, Person } from "./types";

export interface Session {
  me: Me;
  people: Person[];
  /** Rises with each refresh. Whatever is on screen then loads again. */
  epoch: number;
  refresh(): Promise<void>;
}

export const SessionContext = createContext<Session | null>(null);

export function useSession(): Session {
  const session = useContext(SessionContext);
  if (!session) throw new Error("Nobody is signed in");
  return session;
}
