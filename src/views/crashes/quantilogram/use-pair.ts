import { useRef, type RefObject } from "react";
import type { NetworkLink } from "../../../charts/network/graph";
import { useOption } from "../../../study/store";
import type { TailResult } from "./captions";
import { pairsOf, passingLinks } from "./links";

type Ends = Pick<NetworkLink, "source" | "target">;

export interface PairChoice {
  /** Undefined until there is a network to choose from. */
  pair?: Ends;
  choose(pair: Ends): void;
  /** Chooses, and brings the detail into view. */
  show(pair: Ends): void;
  place: RefObject<HTMLDivElement | null>;
}

/** The pair whose detail is shown: the one picked, if the network has it, and otherwise its strongest lead or link. */
export function usePair(network: TailResult | undefined): PairChoice {
  const [source, setSource] = useOption("quantilogram.source", "");
  const [target, setTarget] = useOption("quantilogram.receiver", "");
  const place = useRef<HTMLDivElement>(null);
  const choose = (pair: Ends): void => {
    setSource(pair.source);
    setTarget(pair.target);
  };
  const show = (pair: Ends): void => {
    choose(pair);
    place.current?.scrollIntoView({ block: "center" });
    place.current?.querySelector("select")?.focus({ preventScroll: true });
  };
  const picked = source !== target && [source, target].every((ticker) => network?.series.includes(ticker));
  const pair = picked
    ? { source, target }
    : network && (pairsOf(network).find(({ leads }) => leads) ?? passingLinks(network).at(0) ?? pairsOf(network)[0]);
  return { pair, choose, show, place };
}
