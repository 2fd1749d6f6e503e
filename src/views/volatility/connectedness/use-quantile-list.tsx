import type { ReactElement } from "react";
import { connectedness } from "../../../engine/analyses/spillovers";
import { TextField } from "../../../shell/controls/inputs";
import { useOption } from "../../../study/store";

/** A figure's own list of quantiles, ascending, and its control. */
export function useQuantileList(option: string, initial: number[], most: number): [number[], ReactElement] {
  const [text, setText] = useOption(option, initial.join(", "));
  const read = (typed: string): number[] | undefined => {
    const quantiles = [...new Set(connectedness.fields.quantiles.safeParse(typed).data)].sort((a, b) => a - b);
    return quantiles.length > 0 && quantiles.length <= most ? quantiles : undefined;
  };
  const commit = (typed: string): string | undefined => {
    if (typed.trim() !== "" && !read(typed)) return `Give up to ${most} numbers between 0 and 1, separated by commas.`;
    setText(typed.trim() || undefined);
  };
  return [read(text) ?? initial, <TextField key={option} label="Quantiles compared" value={text} onCommit={commit} />];
}
