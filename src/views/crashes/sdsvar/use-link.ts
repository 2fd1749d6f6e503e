import { useRef, type RefObject } from "react";
import { useOption } from "../../../study/store";
import type { StatesResult } from "./captions";
import { definedLinks, type Link } from "./links";

export interface LinkChoice {
  /** The one picked if the result has it, and otherwise the first. */
  linkIn(result: StatesResult): Link;
  choose(result: StatesResult, link: Link): void;
  /** Chooses, and brings the curve into view. */
  show(result: StatesResult, link: Link): void;
  place: RefObject<HTMLDivElement | null>;
}

export function useLink(): LinkChoice {
  const [names, setNames] = useOption<string[]>("sdsvar.link", []);
  const place = useRef<HTMLDivElement>(null);
  const choose: LinkChoice["choose"] = ({ series }, { source, receiver }) =>
    setNames([series[source], series[receiver]]);
  return {
    linkIn: (result) => {
      const [source = -1, receiver = -1] = names.map((name) => result.series.indexOf(name));
      return source >= 0 && receiver >= 0 && source !== receiver ? { source, receiver } : definedLinks(result)[0];
    },
    choose,
    show: (result, link) => {
      choose(result, link);
      place.current?.scrollIntoView({ block: "center" });
      place.current?.querySelector("select")?.focus({ preventScroll: true });
    },
    place,
  };
}
