export const seats = ["admin", "member", "group", "new_group"] as const;
export type Seat = (typeof seats)[number];

export interface Button {
  label: string;
  link: boolean;
  value: string;
}

export interface Message {
  id: number;
  from_bot: boolean;
  date: string;
  html: string;
  text: string;
  pinned: boolean;
  file: string | null;
  buttons: Button[][];
}

export interface ChatState {
  name: string;
  speaker: string;
  launch: string;
  commands: Record<string, string>;
  asks_contact: boolean;
  messages: Message[];
}

export interface Stage {
  now: string;
  zone: string;
  revision: number;
  /** The new group is there once the bot has been added to one. */
  seats: Record<Exclude<Seat, "new_group">, ChatState> & { new_group?: ChatState };
}

/** Does something as the person in the present seat. */
export type Act = (path: string, body?: BodyInit) => void;

async function call<T>(path: string, init: RequestInit): Promise<T> {
  const response = await fetch(`demo/${path}`, { ...init, headers: { "X-Demo": "1" } });
  if (!response.ok) {
    throw new Error(`The demo answered ${response.status}`);
  }
  return (await response.json()) as T;
}

export const look = () => call<Stage>("state", {});

export const post = (path: string, body?: BodyInit) => call<{ note: string }>(path, { method: "POST", body });
