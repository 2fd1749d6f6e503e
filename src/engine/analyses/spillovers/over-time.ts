// What the family's index passes on from the analyses over time.
export { default as rolling } from "./rolling";
export { default as rollingDates } from "./rolling-dates";
export { default as rollingWindow } from "./rolling-window";
export { default as tvp } from "./tvp";

export { changeBetween } from "./rolling/change";
export { rollingCost } from "./rolling/cost";
export type { RollingResult } from "./rolling/run";
export { rollingFields, type RollingSettings } from "./rolling/settings";
export { GROUPS_REMEDY } from "./tvp/settings";
