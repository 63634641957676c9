import type { Screen } from "../feature";

export const keys: Screen = {
  id: "keys",
  title: { en: "API keys", ru: "Ключи API" },
  icon: "key",
  hue: "gold",
  adminOnly: true,
  load: () => import("./KeysScreen"),
};
