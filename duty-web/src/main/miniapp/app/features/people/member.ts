import type { Role } from "../../api/types";

/** A Telegram account with a role in the team. */
export interface Member {
  id: number;
  name: string;
  username: string | null;
  role: Role;
  owner: boolean;
  person_id: number | null;
}
