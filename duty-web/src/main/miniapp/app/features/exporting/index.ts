import type { Screen } from "../feature";

export const exporting: Screen = {
  id: "export",
  title: { en: "Export", ru: "Выгрузить график" },
  icon: "download",
  hue: "green",
  adminOnly: false,
  load: () => import("./ExportScreen"),
};
