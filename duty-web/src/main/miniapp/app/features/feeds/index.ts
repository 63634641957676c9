import type { Screen } from "../feature";

export const feeds: Screen = {
  id: "feeds",
  title: { en: "Add to my calendar", ru: "Добавить в календарь" },
  icon: "calendar",
  hue: "blue",
  adminOnly: false,
  load: () => import("./FeedsScreen"),
};
