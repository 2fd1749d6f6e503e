import { scaleUtc, utcFormat, type ScaleContinuousNumeric } from "d3";
import type { ReactElement } from "react";
import { dayFromIso, MS_PER_DAY, type DateRange } from "../engine/data/dates";
import { usePalette } from "./colours";
import { LABEL_SIZE } from "./event-labels";
import type { Format } from "./format";
import { useRemarks, useSurroundings } from "./surroundings";
import { textWidth, widestText } from "./text";
import { tooltip } from "./Tooltip";

export type Scale = ScaleContinuousNumeric<number, number>;

export interface Tick {
  at: number;
  label: string;
}

export function numberTicks(scale: Scale, spacing: number, format?: Format): Tick[] {
  const count = Math.max(2, Math.abs(scale.range()[1] - scale.range()[0]) / spacing);
  const print = format ?? scale.tickFormat(count);
  return scale.ticks(count).map((value) => ({ at: scale(value), label: print(value) }));
}

/** For a scale whose domain is day numbers. */
export function dateTicks(scale: Scale): Tick[] {
  const [from, to] = scale.domain();
  const dates = scaleUtc()
    .domain([from * MS_PER_DAY, to * MS_PER_DAY])
    .ticks(Math.max(2, (scale.range()[1] - scale.range()[0]) / 75))
    .filter((date) => date.getTime() % MS_PER_DAY === 0);
  const monthly = dates.every((date) => date.getUTCDate() === 1);
  const yearly = monthly && dates.every((date) => date.getUTCMonth() === 0);
  const print = utcFormat(yearly ? "%Y" : monthly ? "%b %Y" : "%-d %b %y");
  return dates.map((date) => ({ at: scale(date.getTime() / MS_PER_DAY), label: print(date) }));
}

/** Leaves out labels that would touch each other or cross the drawing's edge. */
export function BottomAxis({
  ticks,
  scale,
  y,
  width,
}: {
  ticks: Tick[];
  scale: Scale;
  y: number;
  width: number;
}): ReactElement {
  const { muted } = usePalette();
  const spacing = Math.min(...ticks.slice(1).map(({ at }, index) => Math.abs(at - ticks[index].at)));
  const every = Math.max(1, Math.ceil((widestText(ticks.map(({ label }) => label)) + 6) / spacing));
  const fits = ({ at, label }: Tick): boolean => at >= textWidth(label) / 2 && at + textWidth(label) / 2 <= width;
  return (
    <g transform={`translate(0,${y})`} fill={muted} textAnchor="middle">
      <line x1={scale.range()[0]} x2={scale.range()[1]} stroke={muted} strokeWidth={0.7} />
      {ticks.map((tick, index) => (
        <g key={index} transform={`translate(${tick.at},0)`}>
          <line y2={4} stroke={muted} strokeWidth={0.7} />
          {index % every === 0 && fits(tick) && <text y={16}>{tick.label}</text>}
        </g>
      ))}
    </g>
  );
}

/** Labels at the left, with a thin rule across the plot for each. */
export function LeftAxis({ ticks, left, right }: { ticks: Tick[]; left: number; right: number }): ReactElement {
  const { muted, rule } = usePalette();
  return (
    <g fill={muted} textAnchor="end">
      {ticks.map(({ at, label }, index) => (
        <g key={index} transform={`translate(0,${at})`}>
          <line x1={left} x2={right} stroke={rule} strokeWidth={0.7} />
          <text x={left - 6} dy="0.35em">
            {label}
          </text>
        </g>
      ))}
    </g>
  );
}

export interface ShadedPeriod extends DateRange {
  name: string;
}

interface ShadingProps {
  periods: ShadedPeriod[];
  scale: Scale;
  top: number;
  bottom: number;
  named?: boolean;
}

/**
 * Shades periods behind a plot, in alternating tones, and names them in the 14 pixels above it. A name that does not fit
 * gives way to a letter, which the figure explains.
 */
export function PeriodShading({ periods, scale, top, bottom, named = true }: ShadingProps): ReactElement {
  const { muted } = usePalette();
  const { lastDay } = useSurroundings();
  const left = scale.range()[0];
  const right = scale(Math.min(scale.domain()[1], lastDay));
  const spans = periods
    .toSorted((a, b) => a.from.localeCompare(b.from))
    .map(({ name, from, to }, index) => ({
      name,
      letter: String.fromCharCode(65 + (index % 26)).repeat(1 + index / 26),
      start: Math.max(left, scale(dayFromIso(from))),
      end: Math.min(right, scale(dayFromIso(to) + 1)),
    }))
    .filter(({ start, end }) => end > start);
  const labels = spans.map(({ name, letter, start }, index) => {
    const room = (spans[index + 1]?.start ?? right) - start - 4;
    return named ? [name, letter].find((text) => textWidth(text, LABEL_SIZE) <= room) : undefined;
  });
  useRemarks(
    "key",
    spans.flatMap(({ name, letter }, index) => (labels[index] && labels[index] !== name ? `${letter}: ${name}` : [])),
  );
  // Periods that touch take turns, so that each can be told from the next.
  const touchesNext = (index: number): boolean => spans[index + 1]?.start < spans[index]?.end + 2;
  const isPale = (index: number): boolean => (touchesNext(index - 1) ? !isPale(index - 1) : touchesNext(index));
  const lid = named ? top - 14 : top;
  return (
    <g fill={muted} fontSize={LABEL_SIZE}>
      {spans.map(({ name, start, end }, index) => (
        <g key={index} data-period {...tooltip(name)}>
          <rect
            x={start}
            y={lid}
            width={end - start}
            height={bottom - lid}
            fillOpacity={isPale(index) || end - start > 0.98 * (right - left) ? 0.035 : 0.11}
          />
          {labels[index] && (
            <text x={start + 3} y={top - 3.5}>
              {labels[index]}
            </text>
          )}
        </g>
      ))}
    </g>
  );
}
