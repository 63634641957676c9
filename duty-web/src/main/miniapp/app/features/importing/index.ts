import type { Screen } from "../feature";

export const importing: Screen = {
  id: "import",
  title: { en: "Import a schedule", ru: "Загрузить график" },
  icon: "upload",
  hue: "green",
  adminOnly: true,
  load: () => import("./ImportScreen"),
};
