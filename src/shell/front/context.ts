import { createContext } from "react";
import type { ViewEntry } from "../view/entry";

/** The views whose figures the front page may show, and the way to them. */
export const FrontContext = createContext<{ views: ViewEntry[]; onView(id: string): void }>({
  views: [],
  onView: () => undefined,
});
