import { launch } from "../platform/launch";
import type { Problem } from "./types";

const READ_PATIENCE = 15_000;
const CHANGE_PATIENCE = 120_000;

/** A request that failed. Status 0 means that no answer came. */
export class Failure extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message = "",
    readonly answer: { problems?: Problem[]; error?: Problem; questions?: unknown[] } = {},
  ) {
    super(message);
  }

  get isPassing() {
    return this.status === 0 || this.status === 429 || this.status >= 500;
  }
}

export const asFailure = (error: unknown) => (error instanceof Failure ? error : new Failure(0, "offline"));

let team = launch.team;

/** Every later request is about this team, unless its path names one. */
export function chooseTeam(slug: string) {
  team = slug;
}

/** Calls a route under /api. A Blob goes as it is, any other body as JSON. */
export const api = <T = void>(method: string, path: string, body?: object) =>
  call<T>(method, path, body, async (response) => (response.status === 204 ? undefined : response.json()));

/** Saves a route's answer as a file. A plain link would not carry the credentials. */
export async function download(path: string, name: string) {
  const file = await call("GET", path, undefined, (response) => response.blob());
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), READ_PATIENCE);
}

async function call<T>(
  method: string,
  path: string,
  body: object | undefined,
  read: (response: Response) => Promise<T>,
) {
  const url = new URL(`api/${path}`, location.href);
  if (team && !url.searchParams.has("team") && path !== "sign-in" && path !== "logout")
    url.searchParams.set("team", team);
  const headers = new Headers();
  if (launch.initData) headers.set("Authorization", `tma ${launch.initData}`);
  if (body) headers.set("Content-Type", body instanceof Blob ? "application/octet-stream" : "application/json");
  const patience = new AbortController();
  const timer = setTimeout(() => patience.abort(), method === "GET" ? READ_PATIENCE : CHANGE_PATIENCE);
  try {
    const response = await fetch(url, {
      method,
      headers,
      body: body instanceof Blob ? body : JSON.stringify(body),
      signal: patience.signal,
    });
    if (response.ok) return await read(response);
    const answer = await response.json().catch(() => ({}));
    throw new Failure(response.status, answer.error?.code ?? "unknown", answer.error?.message, answer);
  } catch (error) {
    throw asFailure(error);
  } finally {
    clearTimeout(timer);
  }
}
