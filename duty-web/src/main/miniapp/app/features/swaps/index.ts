import { now } from "../../time/clock";
import type { Screen, ShiftAction } from "../feature";
import { AskSheet } from "./AskSheet";

export const swaps: Screen = {
  id: "swaps",
  title: { en: "Cover and swaps", ru: "Замены и обмены" },
  icon: "people",
  hue: "orange",
  adminOnly: false,
  load: () => import("./SwapsScreen"),
};

export const askCover: ShiftAction = {
  id: "ask-cover",
  label: { en: "Ask for cover", ru: "Найти замену" },
  offered: (shift, me) => shift.kind === "duty" && shift.person_id === me.person?.id && Date.parse(shift.end) > now(),
  Sheet: AskSheet,
};
