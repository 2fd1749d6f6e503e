import { useState, type KeyboardEvent, type PointerEvent, type ReactElement } from "react";
import type { Scale } from "./axes";
import { pointerIn } from "./Canvas";
import { usePalette } from "./colours";
import { hover } from "./highlight";
import { hideTooltip, showTooltip } from "./Tooltip";

/** Day numbers, both included. */
export type DaySpan = [from: number, to: number];

/** What a chart over dates lets its reader do. Charts given the same object move together. */
export interface DateControls {
  zoom?: DaySpan;
  /** Called after a drag, and with nothing after a double click. */
  onZoom?(span: DaySpan | undefined): void;
  picked?: number;
  onPick?(day: number): void;
}

const LEAST_DRAG = 6;
const SHORTEST_SPAN = 10;

/** From the first to the last of these days; a lone day stands at the right end. */
export function spanOfDays(lists: ArrayLike<number>[]): DaySpan {
  const ends = lists.flatMap((days) => [days[0], days[days.length - 1]]).filter(Number.isFinite);
  const last = ends.length > 0 ? Math.max(...ends) : 1;
  return [Math.min(last - 1, ...ends), last];
}

/** The zoom, if it overlaps the data, within the data's own span. */
export function visibleSpan([first, last]: DaySpan, zoom: DaySpan | undefined): DaySpan {
  const span: DaySpan = zoom ? [Math.max(first, zoom[0]), Math.min(last, zoom[1])] : [first, last];
  return span[0] < span[1] ? span : [first, last];
}

/** Arrows move the picked date; + and − zoom. */
export function dateKeys(
  { onZoom, picked, onPick }: DateControls,
  [from, to]: DaySpan,
): { tabIndex?: number; onKeyDown?(event: KeyboardEvent): void } {
  if (!onZoom && !onPick) return {};
  const centre = picked ?? (from + to) / 2;
  const stride = Math.max(3, Math.round((to - from) / 100));
  const reach = Math.max(SHORTEST_SPAN, (to - from) / 4);
  const actions: Record<string, (() => void) | undefined> = {
    ArrowLeft: () => onPick?.(Math.max(from, Math.round(centre) - stride)),
    ArrowRight: () => onPick?.(Math.min(to, Math.round(centre) + stride)),
    "+": () => onZoom?.([Math.round(centre - reach), Math.round(centre + reach)]),
    "-": () => onZoom?.(undefined),
  };
  return {
    tabIndex: 0,
    onKeyDown: (event) => {
      if (!actions[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      actions[event.key]?.();
    },
  };
}

interface Props extends DateControls {
  scale: Scale;
  top: number;
  bottom: number;
  /** The tooltip for a day, with the pointer `y` pixels down the drawing. */
  describe(day: number, y: number): string | undefined;
}

/** Lies over a plot: follows the pointer, picks a date on a click and spans dates on a drag. */
export function DateCursor({ scale, top, bottom, describe, onZoom, picked, onPick }: Props): ReactElement {
  const { ink, muted, accent } = usePalette();
  const [cursor, setCursor] = useState<number>();
  const [anchor, setAnchor] = useState<number>();
  const [left, right] = scale.range();
  const xOf = (event: PointerEvent<SVGElement>): number => Math.max(left, Math.min(right, pointerIn(event)[0]));
  const dayAt = (x: number): number => Math.round(scale.invert(x));
  const release = (event: PointerEvent<SVGElement>): void => {
    const x = xOf(event);
    setAnchor(undefined);
    if (anchor === undefined) return;
    if (Math.abs(x - anchor) < LEAST_DRAG) return onPick?.(dayAt(x));
    const from = dayAt(Math.min(x, anchor));
    onZoom?.([from, Math.max(from + SHORTEST_SPAN, dayAt(Math.max(x, anchor)))]);
  };
  const pickedX = picked === undefined ? NaN : scale(picked);
  return (
    <>
      {pickedX >= left && pickedX <= right && (
        <path d={`M${pickedX},${bottom}V${top}m-4,-5h8l-4,5z`} stroke={ink} fill={ink} />
      )}
      {cursor !== undefined && <line x1={cursor} x2={cursor} y1={top} y2={bottom} stroke={muted} strokeWidth={0.7} />}
      {onZoom && anchor !== undefined && cursor !== undefined && (
        <rect
          x={Math.min(anchor, cursor)}
          y={top}
          width={Math.abs(cursor - anchor)}
          height={bottom - top}
          fill={accent}
          fillOpacity={0.2}
        />
      )}
      <rect
        data-cursor
        x={left}
        y={top}
        width={Math.max(0, right - left)}
        height={bottom - top}
        fill="none"
        pointerEvents="all"
        cursor={onZoom || onPick ? "crosshair" : undefined}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          setAnchor(xOf(event));
        }}
        onPointerMove={(event) => {
          setCursor(xOf(event));
          showTooltip(event, describe(dayAt(xOf(event)), pointerIn(event)[1]));
        }}
        onPointerUp={release}
        onPointerLeave={() => {
          setCursor(undefined);
          setAnchor(undefined);
          hover(undefined);
          hideTooltip();
        }}
        onDoubleClick={() => onZoom?.(undefined)}
      />
    </>
  );
}
