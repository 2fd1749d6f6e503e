import { scaleLinear, scaleLog } from "d3";
import { useId, type PointerEvent, type ReactElement } from "react";
import { BottomAxis, LeftAxis, numberTicks } from "./axes";
import { AxisTitle, TITLE_PITCH, useTitleLines } from "./AxisTitle";
import { Canvas, Measured, pointerIn } from "./Canvas";
import { usePalette } from "./colours";
import { significant, type Format } from "./format";
import { useGhosts } from "./ghosts";
import { Legend, type LegendEntry } from "./Legend";
import { extentOf, legendOfMarks, MarkLayers, pathPoint, valuesOfMarks, type Marks, type Rule } from "./marks";
import { Overruns } from "./Overruns";
import { extentWithoutSpikes } from "./spikes";
import { widestText } from "./text";
import { hideTooltip, showTooltip } from "./Tooltip";

export interface Points {
  label: string;
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  colour: string;
  radius?: number;
  opacity?: number;
  describe?(index: number): string;
}

export interface XYChartProps extends Marks {
  label: string;
  xLabel: string;
  yLabel: string;
  points?: Points[];
  verticalRules?: Rule[];
  xDomain?: [number, number];
  yDomain?: [number, number];
  /** Where the x axis is marked, if not at round numbers. */
  xTicks?: number[];
  xFormat?: Format;
  yFormat?: Format;
  logX?: boolean;
  height?: number;
  /** Leaves the legend out, for panels that share one. */
  compact?: boolean;
}

const REACH = 30;

function Drawing({ width, props }: { width: number; props: XYChartProps }): ReactElement {
  const { muted } = usePalette();
  const clip = useId();
  const { lines = [], bands = [], points = [], verticalRules = [], height = 260, xFormat, yFormat } = props;
  const xDomain = props.xDomain ?? extentOf([...lines, ...bands, ...points].map(({ x }) => Array.from(x)));
  const [xTitle, yTitle] = [useTitleLines(props.xLabel, width - 40), useTitleLines(props.yLabel, width)];
  const top = 9 + Math.max(1, yTitle.length) * TITLE_PITCH;
  const [bottom, right] = [height - 23 - Math.max(1, xTitle.length) * TITLE_PITCH, width - 14];
  // Among points the outliers are the interest, so only lines lose their spikes.
  const values = valuesOfMarks(props, xDomain);
  const fitted = (): [number, number] =>
    points.length > 0 ? extentOf([...values, ...points.map(({ y }) => Array.from(y))]) : extentWithoutSpikes(values);
  const y = scaleLinear(props.yDomain ?? fitted(), [bottom, top]);
  if (!props.yDomain) y.nice(5);
  const yTicks = numberTicks(y, 42, yFormat);
  const left = widestText(yTicks.map(({ label }) => label)) + 10;
  const x = props.logX ? scaleLog(xDomain, [left, right]) : scaleLinear(xDomain, [left, right]);
  const xTicks =
    props.xTicks?.map((value) => ({ at: x(value), label: (xFormat ?? significant)(value) })) ??
    numberTicks(x, 70, xFormat);

  const describeNearest = (event: PointerEvent<SVGElement>): string | undefined => {
    const [across, down] = pointerIn(event);
    let best: { distance: number; set?: Points; index: number } = { distance: REACH, index: 0 };
    for (const set of [...points, ...lines]) {
      for (let index = 0; index < set.x.length; index++) {
        const distance = Math.hypot(x(set.x[index]) - across, y(set.y[index]) - down);
        if (distance < best.distance) best = { distance, set, index };
      }
    }
    const { set, index } = best;
    if (!set) return undefined;
    const values = `${props.xLabel}: ${(xFormat ?? significant)(set.x[index])}\n${props.yLabel}: ${significant(set.y[index])}`;
    return set.describe?.(index) ?? `${set.label}\n${values}`.trim();
  };
  const dots = ({ x: xs, y: ys }: Points): string =>
    Array.from(xs, (value, index) =>
      Number.isFinite(value + ys[index]) ? `M${pathPoint(x(value), y(ys[index]))}h0` : "",
    ).join("");
  return (
    <Canvas
      width={width}
      height={height}
      label={props.label}
      onPointerMove={(event) => showTooltip(event, describeNearest(event))}
      onPointerLeave={hideTooltip}
    >
      <AxisTitle lines={yTitle} y={11} />
      <AxisTitle lines={xTitle} x={(left + right) / 2} y={bottom + 32} textAnchor="middle" />
      <LeftAxis ticks={yTicks} left={left} right={right} />
      <clipPath id={clip}>
        <rect x={left - 4} y={top - 4} width={Math.max(0, right - left + 8)} height={bottom - top + 8} />
      </clipPath>
      <g clipPath={`url(#${clip})`}>
        <MarkLayers marks={props} x={x} y={y} />
        {points.map((set, index) => (
          <path
            key={index}
            d={dots(set)}
            stroke={set.colour}
            strokeWidth={2 * (set.radius ?? 3)}
            strokeOpacity={set.opacity}
            strokeLinecap="round"
          />
        ))}
        {verticalRules.map(({ value, colour = muted }, index) => (
          <line key={index} x1={x(value)} x2={x(value)} y1={top} y2={bottom} stroke={colour} strokeDasharray="4 3" />
        ))}
      </g>
      <Overruns marks={{ ...props, lines: [...lines, ...points] }} x={x} y={y} format={yFormat ?? significant} />
      <BottomAxis ticks={xTicks} scale={x} y={bottom} width={width} />
    </Canvas>
  );
}

/** Lines, bands and points on two numeric axes. */
export function XYChart(props: XYChartProps): ReactElement {
  const { muted } = usePalette();
  const { points = [], rules = [], verticalRules = [] } = props;
  const { lines, legend } = useGhosts(["xy", props.label, props.xLabel, props.yLabel], props, {
    format: significant,
    place: (x) => `at ${(props.xFormat ?? significant)(x)}`,
    areDates: false,
  });
  const entries: LegendEntry[] = [
    ...points.filter(({ label }) => label).map(({ label, colour }) => ({ label, colour, mark: "dot" }) as const),
    ...legendOfMarks({ ...props, rules: [...rules, ...verticalRules] }, muted),
    ...legend,
  ];
  return (
    <>
      <Measured>{(width) => <Drawing width={width} props={{ ...props, lines }} />}</Measured>
      {!props.compact && <Legend entries={entries} />}
    </>
  );
}
