export interface Entry {
  id: number;
  at: string;
  actor: string;
  actor_name: string;
  action: string;
  before: Record<string, string>;
  after: Record<string, string>;
  /** Only in the log of all teams, where null stands for none. */
  team?: string | null;
  team_name?: string | null;
}
