import type { ComponentType } from "react";
import type { Preset } from "../../study/presets";

export const SECTIONS = ["Start", "Volatility", "Crashes", "Fragility", "Judgement"] as const;

/** What the rail knows of a view before its code is loaded. */
export interface ViewEntry {
  /** In links, so never renamed. */
  id: string;
  title: string;
  /** The question that it answers. */
  question: string;
  section: (typeof SECTIONS)[number];
  /** Its place in the rail; the lowest is the landing view. */
  order: number;
  presets?: Preset[];
  load(): Promise<{ default: ComponentType }>;
}
