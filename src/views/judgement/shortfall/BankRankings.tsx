import type { ReactElement } from "react";
import { Panel, Panels } from "../../../charts/Canvas";
import { usePalette } from "../../../charts/colours";
import { dateInWords } from "../../../charts/format";
import { Legend, type LegendEntry } from "../../../charts/Legend";
import { Ranking, type Bar } from "../../../charts/Ranking";
import type { Table } from "../../../charts/table";
import type { DateRange } from "../../../engine/data/dates";
import type { NoiseFloor } from "../../../engine/inference/noise-floor";
import { packedRow } from "../../../engine/numerics/packed-matrix";
import { descendingOrder, indices } from "../../../engine/numerics/statistics";
import { useBanks, type Banks } from "../../../shell/use-banks";
import { useActivePeriod } from "../../../shell/use-dates";
import { Figure } from "../../../shell/view/Figure";
import { captionOf, forThePage } from "../../../shell/wording";
import type { Job } from "../../../study/use-analysis";
import { isDynamic, useCaptions, YARDSTICKS, type DynamicShortfall, type Shortfall } from "./measures";
import { useSriskNeeds } from "./use-srisk-needs";
import { rowInView } from "./wording";

const RANKED = ["mes", "deltaCoVaR", "srisk"] as const;
const STANDINGS = ["below the average bank", "within noise of the average bank", "above the average bank"];

type Result = Shortfall | DynamicShortfall;

/** One yardstick, by bank. */
interface Reading {
  key: (typeof RANKED)[number];
  values: ArrayLike<number>;
  standing?: number[];
  twins?: NoiseFloor[];
  unrelated?: NoiseFloor[];
}

function readingsOf(result: Result, period?: DateRange): Reading[] {
  const read = (key: Reading["key"]): Reading => {
    if (isDynamic(result)) return { key, values: packedRow(result[key], rowInView(result, period)) };
    if (key === "srisk") return { key, values: result.srisk };
    const { standing, marketTwin, noiseFloor } = result;
    return {
      key,
      values: result[key],
      standing: standing[key],
      twins: marketTwin?.[key],
      unrelated: noiseFloor?.[key],
    };
  };
  return RANKED.map(read).filter(({ values }) => Array.from(values).some(Number.isFinite));
}

const isNoise = ({ standing }: Reading): boolean => standing?.every((side) => side === 0) ?? false;

function orderOf(reading: Reading): number[] {
  return isNoise(reading) ? indices(reading.values.length) : descendingOrder(reading.values);
}

function barsOf(reading: Reading, series: string[], banks: Banks, fill: string): Bar[] {
  const { key, values, standing, twins } = reading;
  const { name, format } = YARDSTICKS[key];
  return orderOf(reading).map((bank) => {
    const item = banks.item(series[bank]);
    const twin = twins?.[bank];
    const description =
      `${item.label}: ${name} of ${format(values[bank])}${standing ? `, ${STANDINGS[standing[bank] + 1]}` : ""}` +
      (twin ? `. The market alone gives ${format(twin.low)} to ${format(twin.high)}` : "");
    const interval: Bar["interval"] = twin && [twin.low, twin.high];
    return { ...item, value: values[bank], fill, description, interval, doubtful: standing?.[bank] === 0 };
  });
}

function asTable(readings: Reading[], series: string[], banks: Banks): Table {
  const columns = readings.flatMap(({ key, values, twins, unrelated }) => {
    const { name, format } = YARDSTICKS[key];
    return [
      { label: name, format, values },
      ...(twins ? [{ label: `${name}, market alone`, format, values: twins.map(({ mean }) => mean) }] : []),
      ...(unrelated
        ? [
            {
              label: `${name} if unrelated, 95% point`,
              format,
              detail: true,
              values: unrelated.map(({ high }) => high),
            },
          ]
        : []),
    ];
  });
  const order = orderOf(readings[0]);
  return {
    columns: [{ label: "Bank" }, ...columns],
    rows: order.map((bank) => [banks.name(series[bank]), ...columns.map(({ values }) => values[bank])]),
    ids: order.map((bank) => series[bank]),
  };
}

export function BankRankings({ job }: { job: Job<Result> }): ReactElement {
  const banks = useBanks();
  const palette = usePalette();
  const needs = useSriskNeeds();
  const captions = useCaptions();
  const period = useActivePeriod();
  const legendOf = (result: Result): LegendEntry[] => {
    if (isDynamic(result)) return [];
    const alone: LegendEntry = { label: "The market alone (90% of twins)", colour: palette.ink, mark: "line", size: 1 };
    return [
      { label: "Within noise of the average bank", colour: palette.noise },
      ...(result.marketTwin ? [alone] : []),
    ];
  };
  return (
    <Figure<Result>
      title="ΔCoVaR, MES and SRISK by bank"
      job={job}
      caption={(result) =>
        isDynamic(result)
          ? captionOf(
              `For ${dateInWords(result.dates[rowInView(result, period)])}`,
              `fitted on ${captions.history(result)}`,
            )
          : captions.period(result)
      }
      table={(result) => asTable(readingsOf(result, period), result.series, banks)}
      warnings={needs.otherWarnings}
      notes={(result) => [
        `These measure exposure to the market, not harm done to others${isDynamic(result) ? ", and their order is the model's, untested" : ""}.`,
        ...(needs.message ? [forThePage(needs.message)] : []),
      ]}
      height={520}
    >
      {(result) => (
        <>
          <Panels minWidth={290}>
            {readingsOf(result, period).map((reading) => {
              const { name, meaning, unit, format, tickFormat } = YARDSTICKS[reading.key];
              const isUnranked = isNoise(reading) && result.series.length > 1;
              return (
                <Panel key={name} title={isUnranked ? `${name}, too noisy to rank` : name} note={meaning}>
                  <Ranking
                    label={`Banks by ${name}`}
                    bars={barsOf(reading, result.series, banks, palette.sequential(0.45))}
                    axisLabel={unit}
                    {...{ format, tickFormat }}
                  />
                </Panel>
              );
            })}
          </Panels>
          <Legend entries={[...legendOf(result), ...banks.groupLegend(result.series)]} />
        </>
      )}
    </Figure>
  );
}
