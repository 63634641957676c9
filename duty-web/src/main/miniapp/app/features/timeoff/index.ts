import type { Screen } from "../feature";

export const timeOff: Screen = {
  id: "time-off",
  title: { en: "Time off", ru: "Отсутствия" },
  icon: "moon",
  hue: "gold",
  adminOnly: false,
  load: () => import("./TimeOffScreen"),
};
