import type { Screen } from "../feature";

export const audit: Screen = {
  id: "audit",
  title: { en: "Audit log", ru: "Журнал изменений" },
  icon: "clock",
  hue: "cyan",
  adminOnly: true,
  load: () => import("./AuditScreen"),
};
