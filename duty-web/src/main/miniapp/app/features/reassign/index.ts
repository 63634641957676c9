import { now } from "../../time/clock";
import type { ShiftAction } from "../feature";
import { ReassignSheet } from "./ReassignSheet";

export const reassign: ShiftAction = {
  id: "reassign",
  label: { en: "Reassign", ru: "Переназначить" },
  offered: (shift, me) => me.role === "admin" && shift.kind === "duty" && Date.parse(shift.end) > now(),
  Sheet: ReassignSheet,
};
