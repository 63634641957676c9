import type { Screen } from "../feature";

export const notices: Screen = {
  id: "notices",
  title: { en: "Outgoing notices", ru: "Исходящие уведомления" },
  icon: "send",
  hue: "blue",
  adminOnly: true,
  load: () => import("./NoticesScreen"),
};

export const holidays: Screen = {
  id: "holidays",
  title: { en: "Holiday calendar", ru: "Календарь праздников" },
  icon: "star",
  hue: "green",
  adminOnly: true,
  load: () => import("./HolidaysScreen"),
};
