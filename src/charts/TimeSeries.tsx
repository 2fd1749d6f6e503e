import { bisectCenter, scaleLinear } from "d3";
import { useId, type ReactElement } from "react";
import { isoFromDay } from "../engine/data/dates";
import { BottomAxis, dateTicks, LeftAxis, numberTicks, PeriodShading, type ShadedPeriod } from "./axes";
import { AxisTitle, TITLE_PITCH, useTitleLines } from "./AxisTitle";
import { Canvas, Measured } from "./Canvas";
import { usePalette } from "./colours";
import { DateCursor, dateKeys, spanOfDays, visibleSpan, type DateControls } from "./DateCursor";
import { EventMarks, useEventLane } from "./EventMarks";
import { dateInWords, significant, type Format } from "./format";
import { useGhosts } from "./ghosts";
import { Legend } from "./Legend";
import { legendOfMarks, MarkLayers, valuesOfMarks, type Marks } from "./marks";
import { Overruns } from "./Overruns";
import { printLabels } from "./printing";
import { extentWithoutSpikes } from "./spikes";
import { widestText } from "./text";
import { tooltip } from "./Tooltip";

export interface DateEvent {
  day: number;
  text: string;
  /** With one, the event is a ring on the plot at that value; without, a triangle at the plot's foot. */
  value?: number;
}

export interface EventKind {
  label: string;
  colour?: string;
  items: DateEvent[];
}

/** The marks' `x` are day numbers. */
export interface TimeSeriesProps extends Marks {
  label: string;
  /** The quantity and its unit, written above the axis. */
  yLabel?: string;
  /** For tooltips. */
  format?: Format;
  /** For the axis; plain numbers unless given. */
  tickFormat?: Format;
  /** Fitted to what is in view, less its spikes, unless given. */
  yDomain?: [number, number];
  periods?: ShadedPeriod[];
  /** This chart's own, of one kind or several. The study's named events are marked without being given. */
  events?: EventKind | EventKind[];
  controls?: DateControls;
  height?: number;
  /** For small multiples: no legend, and periods unnamed. */
  compact?: boolean;
}

/** The same for most charts, so that those stacked above each other share their dates. */
const LEAST_LEFT = 44;
const LEAST_PRINT_HEIGHT = 220;

function describeDay(
  { lines = [], bands = [], format = significant }: TimeSeriesProps,
  day: number,
): string | undefined {
  const nearest = (xs: ArrayLike<number>): number =>
    day < xs[0] - 3 || day > xs[xs.length - 1] + 3 ? -1 : bisectCenter(xs, day);
  const dated = [...lines, ...bands].find(({ x }) => x.length > 0 && nearest(x) >= 0);
  if (!dated) return undefined;
  return [
    dateInWords(isoFromDay(dated.x[nearest(dated.x)])),
    ...lines.slice(0, 12).map(({ label, x, y }) => `${label ? `${label}: ` : ""}${format(y[nearest(x)])}`),
    ...bands
      .filter(({ label }) => label)
      .map(({ label, x, low, high, opacity = 0 }) => {
        const at = nearest(x);
        return `${label}: ${opacity > 0.6 ? format(high[at] - low[at]) : `${format(low[at])} to ${format(high[at])}`}`;
      }),
  ].join("\n");
}

function Drawing({ width, props }: { width: number; props: TimeSeriesProps }): ReactElement {
  const { muted } = usePalette();
  const clip = useId();
  const { lines = [], bands = [], periods = [], events = [], controls = {}, compact, yLabel } = props;
  // A column of print is narrow, and a chart should still be wider than it is tall.
  const height = Math.min(props.height ?? 300, printLabels() ? Math.max(LEAST_PRINT_HEIGHT, 0.55 * width) : Infinity);
  const span = visibleSpan(spanOfDays([...lines, ...bands].map(({ x }) => x)), controls.zoom);
  const title = useTitleLines(yLabel, width);
  const lane = useEventLane(span);
  const top = 6 + title.length * TITLE_PITCH + (periods.length > 0 && !compact ? 14 : 0) + lane;
  const bottom = height - 22;
  const y = scaleLinear(props.yDomain ?? extentWithoutSpikes(valuesOfMarks(props, span)), [bottom, top]);
  if (!props.yDomain) y.nice(Math.max(2, (bottom - top) / 45));
  const yTicks = numberTicks(y, 45, props.tickFormat);
  const left = Math.max(compact ? 0 : LEAST_LEFT, widestText(yTicks.map(({ label }) => label)) + 9);
  const x = scaleLinear(span, [left, width - 6]);
  return (
    <Canvas width={width} height={height} label={props.label} {...dateKeys(controls, span)}>
      <AxisTitle lines={title} y={11} />
      <PeriodShading periods={periods} scale={x} top={top - lane} bottom={bottom} named={!compact} />
      <LeftAxis ticks={yTicks} left={left} right={width - 6} />
      <clipPath id={clip}>
        <rect x={left} y={top - 1} width={Math.max(0, width - 6 - left)} height={bottom - top + 2} />
      </clipPath>
      <g clipPath={`url(#${clip})`}>
        <MarkLayers marks={props} x={x} y={y} />
      </g>
      <EventMarks scale={x} top={top} bottom={bottom} named={!compact} />
      <BottomAxis ticks={dateTicks(x)} scale={x} y={bottom} width={width} />
      <DateCursor {...controls} scale={x} top={top} bottom={bottom} describe={(day) => describeDay(props, day)} />
      <Overruns marks={props} x={x} y={y} format={props.format ?? significant} />
      {[events].flat().flatMap(({ colour = muted, items }, kind) =>
        items
          .filter(({ day, value = 0 }) => day >= span[0] && day <= span[1] && Number.isFinite(value))
          .map(({ day, text, value }, index) => (
            <g key={`${kind} ${index}`} pointerEvents="all" {...tooltip(text)}>
              {value === undefined ? (
                <path d={`M${x(day) - 4},${bottom}l4,-8l4,8z`} fill={colour} />
              ) : (
                <circle
                  cx={x(day)}
                  cy={Math.max(top, Math.min(bottom, y(value)))}
                  r={4}
                  fill="none"
                  stroke={colour}
                  strokeWidth={1.5}
                />
              )}
            </g>
          )),
      )}
    </Canvas>
  );
}

export function TimeSeries(props: TimeSeriesProps): ReactElement {
  const { muted } = usePalette();
  const { lines, legend } = useGhosts(["time", props.label, props.yLabel], props, {
    format: props.format ?? significant,
    place: (day) => `on ${dateInWords(isoFromDay(day))}`,
    areDates: true,
  });
  const hasValues = [...(props.lines ?? []).map(({ y }) => y), ...(props.bands ?? []).map(({ high }) => high)].some(
    (values) => Array.prototype.some.call(values, Number.isFinite),
  );
  if (!hasValues) return <p className="panel-note">There is no value to draw.</p>;
  const entries = [...legendOfMarks(props, muted), ...legend];
  for (const { label, colour = muted, items } of [props.events ?? []].flat())
    if (items.length > 0) entries.push({ label, colour, mark: items[0].value === undefined ? "triangle" : "ring" });
  return (
    <>
      <Measured>{(width) => <Drawing width={width} props={{ ...props, lines }} />}</Measured>
      {!props.compact && <Legend entries={entries} />}
    </>
  );
}
