import type { ReactElement } from "react";
import type { PairSettings } from "../../../engine/analyses/crashes";
import { counted } from "../../../engine/words";
import type { TailResult } from "./captions";

export type Loosen = (key: "test" | "correction" | "level", value: string | number) => void;

export function whyNoLinks({ tailDays }: TailResult): string {
  return `No pair passes the test, with about ${counted(Math.min(...tailDays), "tail day")} a bank to go on. A looser test finds more links, and more false ones.`;
}

/** The steps towards a looser test, mildest first. */
export function LooserTests({ settings, loosen }: { settings: PairSettings; loosen: Loosen }): ReactElement {
  const { test, correction, level } = settings;
  const offers: [offered: boolean, text: string, ...change: Parameters<Loosen>][] = [
    [correction === "bonferroni", "Use the false-discovery correction", "correction", "fdr"],
    [correction !== "none", "Drop the correction", "correction", "none"],
    [test === "bootstrap", "Use the chi-square test", "test", "chi-square"],
    [correction === "none" && level < 0.1, "Test at 10%", "level", 0.1],
    [correction === "none" && test === "chi-square", "Show every pair untested", "test", "none"],
  ];
  return (
    <span className="row">
      {offers
        .filter(([offered]) => offered)
        .map(([, text, key, value]) => (
          <button key={text} type="button" onClick={() => loosen(key, value)}>
            {text}
          </button>
        ))}
    </span>
  );
}
