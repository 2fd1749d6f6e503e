import type { ViewEntry } from "../shell/view/entry";

/** Each folder of a section declares one view, as the default export of its `entry.ts`. */
export const VIEWS: ViewEntry[] = Object.values(
  import.meta.glob<ViewEntry>("./*/*/entry.ts", { eager: true, import: "default" }),
).sort((a, b) => a.order - b.order);
