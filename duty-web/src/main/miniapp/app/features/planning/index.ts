import type { Screen } from "../feature";

export const planning: Screen = {
  id: "plan",
  title: { en: "Plan a roster", ru: "Составить график" },
  icon: "star",
  hue: "orange",
  adminOnly: true,
  load: () => import("./PlanScreen"),
};
