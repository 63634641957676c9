export interface HostedTeam {
  slug: string;
  name: string;
  signed_up: boolean;
  suspended: boolean;
  people: number;
  members: number;
  groups: number;
  last_activity: string | null;
  errors: number;
}

export interface DeliveryError {
  to: "group" | "member" | "address";
  name: string;
  at: string;
  cause: string;
}
