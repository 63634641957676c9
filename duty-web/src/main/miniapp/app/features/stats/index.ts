import type { Screen } from "../feature";

export const stats: Screen = {
  id: "stats",
  title: { en: "Shifts and hours", ru: "Смены и часы" },
  icon: "chart",
  hue: "orange",
  adminOnly: false,
  load: () => import("./StatsScreen"),
};
