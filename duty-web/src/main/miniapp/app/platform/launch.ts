const fragment = new URLSearchParams(location.hash.slice(1));
const query = new URLSearchParams(location.search);
const initData = fragment.get("tgWebAppData") ?? "";
const signed = new URLSearchParams(initData);

// Telegram allows letters, digits, "-" and "_" here, so parts look like team-ops_day-2027-01-12.
const parts = (signed.get("start_param") ?? query.get("start") ?? "").split("_");
const part = (name: string) => parts.find((it) => it.startsWith(`${name}-`))?.slice(name.length + 1);

export function parseObject(json: unknown): Record<string, unknown> {
  try {
    return Object(JSON.parse(String(json)));
  } catch {
    return {};
  }
}

/** What the page was opened with. It only steers the page: the server checks every right. */
export const launch = {
  initData,
  theme: parseObject(fragment.get("tgWebAppThemeParams")),
  language: String(parseObject(signed.get("user")).language_code ?? navigator.language),
  // The query holds the team that was switched to since the link was opened.
  team: query.get("team") ?? part("team"),
  day: part("day"),
  parts,
};
