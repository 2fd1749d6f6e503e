import { useDeferredValue, useEffect, useMemo, useRef, type ReactElement, type ReactNode, type RefObject } from "react";
import type { Job } from "../../study/use-analysis";

type Draw<Result> = (result: Result) => ReactNode;

function Drawing<Result>({ draw, result }: { draw: Draw<Result>; result: Result }): ReactNode {
  return draw(result);
}

function useIsOnScreen(frame: RefObject<HTMLElement | null>): RefObject<boolean> {
  const isOnScreen = useRef(true);
  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => (isOnScreen.current = entries[entries.length - 1].isIntersecting),
    );
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, [frame]);
  return isOnScreen;
}

/**
 * A figure's drawing, spared the work that would hold a slider back: it is not drawn again only because a new job has
 * begun, and while off the screen it waits for the figures that are on it.
 */
export function useDrawing<Result>(
  { result, stale, status, computations }: Job<Result>,
  draw: Draw<Result> | undefined,
  frame: RefObject<HTMLElement | null>,
): { drawing?: ReactElement; isBehind: boolean } {
  const last = useRef<{ drawing?: ReactElement; computations: unknown[] }>({ computations });
  const latest = useMemo(() => {
    const isNewJob = computations.some((computation) => !last.current.computations.includes(computation));
    const kept = isNewJob && stale && status === "running" ? last.current.drawing : undefined;
    const drawing = draw && result !== undefined ? (kept ?? <Drawing draw={draw} result={result} />) : undefined;
    last.current = { drawing, computations };
    return drawing;
  }, [draw, result, stale, status, computations]);
  const lagging = useDeferredValue(latest);
  const isOnScreen = useIsOnScreen(frame);
  const drawing = latest && lagging && !isOnScreen.current ? lagging : latest;
  return { drawing, isBehind: drawing !== latest };
}
