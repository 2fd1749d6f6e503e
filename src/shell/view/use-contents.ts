import { useLayoutEffect, useState, type RefObject } from "react";

export type Contents = "network" | "chart" | "table" | "line" | "nothing";

const LONGEST_LINE = 300;

function contentsOf(body: HTMLElement): Contents {
  if (body.querySelector("[data-network]")) return "network";
  if (
    body.querySelector(".measured:not(.legend), [data-chart]:not(.legend *)") &&
    !body.querySelector("td .measured, td svg")
  )
    return "chart";
  const text = [...body.children].map((child) => (child.matches(".legend") ? "" : child.textContent)).join("");
  if (body.querySelector("tbody tr, li, dd") || text.length > LONGEST_LINE) return "table";
  return text ? "line" : "nothing";
}

/** What a figure turned out to hold, which only its drawing knows. Undefined while it is empty and `isAwaited`. */
export function useContents(body: RefObject<HTMLElement | null>, isAwaited: boolean): Contents | undefined {
  const [contents, setContents] = useState<Contents>();
  useLayoutEffect(() => {
    const element = body.current;
    if (!element) return;
    const look = (): void => {
      const found = contentsOf(element);
      setContents(found === "nothing" && isAwaited ? undefined : found);
    };
    look();
    const observer = new MutationObserver(look);
    observer.observe(element, { childList: true, subtree: true });
    return () => observer.disconnect();
  }, [body, isAwaited]);
  return contents;
}
