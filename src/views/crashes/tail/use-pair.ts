import { greatest } from "d3";
import { useRef, type RefObject } from "react";
import type { Pair } from "../../../engine/analyses/crashes";
import { useOption } from "../../../study/store";
import type { CrashResult } from "./captions";
import { findPair, parentFirst } from "./pairs";

export type Ends = Pick<Pair, "a" | "b">;

export interface PairChoice {
  /** The one picked, if the result has it. Otherwise the longest, parents first, which no threshold changes. */
  pairIn(result: CrashResult): Pair;
  choose(ends: Ends): void;
  /** Chooses, and brings the detail into view. */
  show(ends: Ends): void;
  place: RefObject<HTMLDivElement | null>;
}

function longestPair(result: CrashResult): Pair {
  const rank = ({ kind, n }: Pair): number => (kind === "parent-subsidiary" && n > 0 ? 1e9 : 0) + n;
  return parentFirst(result, greatest(result.pairs, rank) ?? result.pairs[0]);
}

export function usePair(): PairChoice {
  const [names, setNames] = useOption<string[]>("tail.pair", []);
  const place = useRef<HTMLDivElement>(null);
  const choose = ({ a, b }: Ends): void => setNames([a, b]);
  const show = (ends: Ends): void => {
    choose(ends);
    place.current?.scrollIntoView({ block: "center" });
    place.current?.querySelector("select")?.focus({ preventScroll: true });
  };
  return { pairIn: (result) => findPair(result, names[0], names[1]) ?? longestPair(result), choose, show, place };
}
