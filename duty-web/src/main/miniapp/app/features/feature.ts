import type { ComponentType } from "preact";
import type { Me, Shift } from "../api/types";
import type { Language } from "../platform/language";
import type { Hue } from "../ui/Avatar";
import type { IconName } from "../ui/Icon";

export interface ScreenProps {
  onClose(): void;
}

/** A row of the home page's menu, and the screen behind it. */
export interface Screen {
  /** Also the startapp value that opens it. */
  id: string;
  title: Record<Language, string>;
  icon: IconName;
  hue: Hue;
  adminOnly: boolean;
  /** Belongs to the operator's view, and to no one team. */
  acrossTeams?: boolean;
  /** Stays open to the people of a suspended team. */
  evenIfSuspended?: boolean;
  load(): Promise<{ default: ComponentType<ScreenProps> }>;
}

/** A button under a shift or an absence in the day's sheet, and the sheet that it opens. */
export interface ShiftAction {
  id: string;
  label: Record<Language, string>;
  offered(shift: Shift, me: Me): boolean;
  Sheet: ComponentType<{ shift: Shift; onClose(): void }>;
}
