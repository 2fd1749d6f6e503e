import { useEffect, useRef, useState, type ChangeEvent } from "react";
import { awaitsResultSince, draggingStore } from "../../study/computation";

/** A job that has shown nothing by then gives way to the next. */
const LONGEST_WAIT_MS = 1000;

export interface PacedRange {
  /** Where the hand is. */
  value: number;
  onChange(event: ChangeEvent<HTMLInputElement>): void;
  onPointerUp(): void;
  onKeyUp(): void;
  onBlur(): void;
}

/**
 * A slider's attributes, which apply each move once the last one has been drawn, or when the hand lets go.
 * Applied at once, every move would cancel the job of the one before, and nothing would be drawn until the hand stopped.
 */
export function usePaced(value: number, apply: (value: number) => void): PacedRange {
  const [ahead, setAhead] = useState<number>();
  const pace = useRef<{ apply: typeof apply; pending?: number; frame?: number }>({ apply }).current;
  useEffect(() => {
    pace.apply = apply;
  });
  useEffect(() => () => draggingStore.setState(false), []);

  const catchUp = (isStillMoving = false): void => {
    const { pending } = pace;
    draggingStore.setState(isStillMoving && pending !== undefined);
    if (pending === undefined) return;
    const appliedAt = performance.now();
    pace.pending = undefined;
    setAhead(undefined);
    pace.apply(pending);
    const look = (): void => {
      const waits = awaitsResultSince(appliedAt) && performance.now() - appliedAt < LONGEST_WAIT_MS;
      pace.frame = waits ? requestAnimationFrame(look) : undefined;
      // After the frame, so that the result is painted before the next move makes it stale.
      if (!waits) setTimeout(() => pace.frame === undefined && catchUp(true));
    };
    if (pace.frame !== undefined) cancelAnimationFrame(pace.frame);
    pace.frame = requestAnimationFrame(look);
  };
  const onChange = ({ target }: ChangeEvent<HTMLInputElement>): void => {
    pace.pending = target.valueAsNumber;
    if (pace.frame === undefined) catchUp();
    else setAhead(pace.pending);
  };
  const letGo = (): void => catchUp();
  return { value: ahead ?? value, onChange, onPointerUp: letGo, onKeyUp: letGo, onBlur: letGo };
}
