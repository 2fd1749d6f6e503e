import type { ReactElement } from "react";
import { usePalette, type Palette } from "../../../charts/colours";
import { fixed, pValue, signed } from "../../../charts/format";
import { Legend } from "../../../charts/Legend";
import { extentOf } from "../../../charts/marks";
import { Ranking, type Bar } from "../../../charts/Ranking";
import type { Table, TableColumn } from "../../../charts/table";
import { descendingOrder } from "../../../engine/numerics/statistics";
import { Select } from "../../../shell/controls/inputs";
import { useBanks, type Banks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { useChoiceOption } from "../../../study/store";
import { tableCaption } from "./captions";
import { doubtInWords, whiskerNote, type Measure } from "./doubt";
import { sendersOf } from "./finding";
import type { Connectedness, PeriodRuns } from "./period-runs";
import { isWaiting, Waiting } from "./Waiting";

const MEASURES = { net: "Net spillover", to: "Sent to others", from: "Received from others" };

export const SENDER_LABEL = "Transmitter beyond the market, by test";

/** A bank's bar. Only a net that passed its test has a colour. */
export function bankBar(result: Connectedness, bank: number, measure: Measure, banks: Banks, palette: Palette): Bar {
  const { series, to, from, intervals, marketTwin, claims } = result;
  const isNet = measure === "net";
  const reference = isNet ? marketTwin?.net[bank] : undefined;
  const interval = intervals?.[measure][bank];
  return {
    ...banks.item(series[bank]),
    ...{ value: result[measure][bank], reference, interval: interval && [interval.low, interval.high] },
    fill: isNet && sendersOf(claims).includes(series[bank]) ? palette.warm : palette.noise,
    description:
      `${banks.name(series[bank])} sends ${fixed(1)(to[bank])} points and receives ${fixed(1)(from[bank])}` +
      (reference ? `\nThe market alone would give it a NET of ${signed(1)(reference.mean)}` : "") +
      doubtInWords(intervals, measure, bank),
  };
}

export function spanOfBars(bars: Bar[]): [number, number] {
  const ends = bars.map(({ value, interval = [], reference }) => [
    value,
    ...interval,
    reference?.low ?? 0,
    reference?.high ?? 0,
  ]);
  return extentOf(ends);
}

function asTable(result: Connectedness, banks: Banks, measure: Measure): Table {
  const { series, to, from, net, dominance, intervals, marketTwin, claims } = result;
  const column = (label: string, values: number[], form: Partial<TableColumn> = {}): [TableColumn, number[]] => [
    { label, format: fixed(2), ...form },
    values,
  ];
  const columns = [column("To", to), column("From", from), column("Net", net)];
  if (marketTwin && claims) {
    const pValues = series.map((ticker) => claims.find(({ about }) => about === ticker)?.p ?? NaN);
    columns.push(
      column(
        "Net, market alone",
        marketTwin.net.map(({ mean }) => mean),
        { short: "Market alone" },
      ),
      column("Beyond the market, p", pValues, { short: "p", format: pValue, help: "Allows for the number of banks" }),
    );
  }
  columns.push(column("Dominance (NPT)", dominance, { format: fixed(0), detail: true }));
  if (intervals) {
    for (const [name, key] of [
      ["Net", "net"],
      ["To", "to"],
      ["From", "from"],
    ] as const) {
      for (const end of ["low", "high"] as const) {
        columns.push(
          column(
            `${name}, ${end}`,
            intervals[key].map((interval) => interval[end]),
            { detail: key !== measure },
          ),
        );
      }
    }
    const inPercent = (label: string, shares: number[]): [TableColumn, number[]] =>
      column(
        `${label}, % of resamples`,
        shares.map((share) => 100 * share),
        { format: fixed(1), detail: true },
      );
    columns.push(
      inPercent("Net above zero", intervals.transmitterProbability),
      inPercent("In the top five", intervals.topFiveProbability),
    );
  }
  const order = descendingOrder(result[measure]);
  return {
    columns: [{ label: "Bank" }, ...columns.map(([heading]) => heading)],
    rows: order.map((bank) => [banks.name(series[bank]), ...columns.map(([, values]) => values[bank])]),
    ids: order.map((bank) => series[bank]),
  };
}

function notesOf({ intervals, elasticNet, marketTwin }: Connectedness, measure: Measure): string[] {
  const likeness = measure === "net" ? (marketTwin?.netCorrelation ?? NaN) : NaN;
  return [
    ...(Number.isFinite(likeness)
      ? [`These nets correlate ${fixed(2)(likeness)} with those of the market alone.`]
      : []),
    ...(intervals ? [whiskerNote(intervals)] : []),
    ...(elasticNet && intervals?.estimator === "least-squares"
      ? ["They come from least squares, because resampling cannot see the elastic net's shrinkage."]
      : []),
  ];
}

export function NetRanking({ runs }: { runs: PeriodRuns }): ReactElement {
  const banks = useBanks();
  const palette = usePalette();
  const [measure, setMeasure] = useChoiceOption("connectedness.measure", MEASURES);
  const { complete, resampled } = runs;
  const barsOf = (result: Connectedness): Bar[] =>
    descendingOrder(result[measure]).map((bank) => bankBar(result, bank, measure, banks, palette));
  const ranked = runs.job.result?.map(({ result }) => result).filter(({ withinNoise }) => !withinNoise) ?? [];
  return (
    <Figure<Connectedness>
      title="Net transmitters and receivers"
      job={complete}
      caption={tableCaption}
      table={(result) => asTable(result, banks, measure)}
      warnings={({ warnings, total }) =>
        resampled?.result?.total === total ? resampled.result.warnings.filter((one) => !warnings.includes(one)) : []
      }
      notes={(result) => notesOf(result, measure)}
      controls={
        <>
          <Select label="Ranked by" value={measure} options={MEASURES} onChange={setMeasure} />
          {isWaiting(resampled) && complete.result && <Waiting name="Intervals" job={resampled} />}
        </>
      }
      height={580}
    >
      {(result) => (
        <>
          <Ranking
            label="Banks ranked by spillover"
            bars={barsOf(result)}
            format={measure === "net" ? signed(1) : fixed(1)}
            axisLabel={`${MEASURES[measure]}, percentage points`}
            domain={spanOfBars([result, ...ranked].flatMap(barsOf))}
          />
          <Legend
            entries={[
              ...(measure === "net" && result.marketTwin
                ? [{ label: "What the market alone would give", colour: palette.accent, mark: "band" } as const]
                : []),
              ...(measure === "net" && sendersOf(result.claims).length > 0
                ? [{ label: SENDER_LABEL, colour: palette.warm }]
                : []),
              ...banks.groupLegend(result.series),
            ]}
          />
        </>
      )}
    </Figure>
  );
}
