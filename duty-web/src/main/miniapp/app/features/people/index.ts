import type { Screen } from "../feature";

export const people: Screen = {
  id: "people",
  title: { en: "People and roles", ru: "Люди и роли" },
  icon: "people",
  hue: "violet",
  adminOnly: true,
  load: () => import("./PeopleScreen"),
};
