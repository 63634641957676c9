import { holidays, notices } from "./addresses";
import { audit } from "./audit";
import { exporting } from "./exporting";
import type { Screen, ShiftAction } from "./feature";
import { feeds } from "./feeds";
import { importing } from "./importing";
import { keys } from "./keys";
import { operator } from "./operator";
import { people } from "./people";
import { planning } from "./planning";
import { reassign } from "./reassign";
import { stats } from "./stats";
import { askCover, swaps } from "./swaps";
import { timeOff } from "./timeoff";

// biome-ignore format: one feature a line, in the menu's order
export const screens: Screen[] = [
  swaps,
  timeOff,
  feeds,
  stats,
  exporting,
  importing,
  planning,
  people,
  holidays,
  notices,
  keys,
  audit,
  operator,
];

// biome-ignore format: one action a line
export const shiftActions: ShiftAction[] = [
  askCover,
  reassign,
];
