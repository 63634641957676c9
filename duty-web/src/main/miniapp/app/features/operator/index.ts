import type { Screen } from "../feature";

export const operator: Screen = {
  id: "operator",
  title: { en: "All teams", ru: "Все команды" },
  icon: "grid",
  hue: "indigo",
  adminOnly: true,
  acrossTeams: true,
  load: () => import("./OperatorScreen"),
};
