import type { Hue } from "../../ui/Avatar";
import type { LineRole } from "./request";

const HUES: Partial<Record<LineRole, Hue>> = {
  dates: "blue",
  people: "green",
  rotas: "violet",
  marks: "orange",
  hours: "pink",
  unclear: "red",
};

/** Gives an element its role's colour, and the shape that tells the roles apart without colour. */
export const roleClass = (role: LineRole) => `read-as as-${role} ${HUES[role] ? `hue-${HUES[role]}` : ""}`;

export const RoleSign = ({ of }: { of: LineRole }) => <span class={`role-sign ${roleClass(of)}`} aria-hidden="true" />;
