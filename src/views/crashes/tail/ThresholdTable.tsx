import type { ReactElement, ReactNode } from "react";
import { fixed, plainPercent, UNDEFINED, whole } from "../../../charts/format";
import { Heatmap, type Margin } from "../../../charts/Heatmap";
import { MODEL_MEASURES, type Pair } from "../../../engine/analyses/crashes";
import { mean } from "../../../engine/numerics/statistics";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import {
  COUNT_COLUMNS,
  countCells,
  MEASURE_LABEL,
  measureText,
  pairInWords,
  sampleCaption,
  type CrashResult,
} from "./captions";
import { measuredOf, parentFirst } from "./pairs";
import type { PairChoice } from "./use-pair";

export const RANGES = { interval: "90% binomial interval", jackknife: "The paper's jackknife range" };
export type TabledKind = keyof typeof MODEL_MEASURES | "market";

const WORDS: Record<TabledKind, { title: string; ends: [string, string]; joint: string; model?: string }> = {
  "parent-subsidiary": { title: "Parent and subsidiary", ends: ["Parent", "Subsidiary"], joint: "→", model: "6/5" },
  "subsidiary-subsidiary": {
    title: "Subsidiaries in one country",
    ends: ["Subsidiary", "Neighbour"],
    joint: "–",
    model: "6/4",
  },
  market: { title: "Bank and market", ends: ["Bank", "Market"], joint: "–" },
};
const MOST_DRAWN = 40;

/** `[pair][threshold]`. Where there are subsidiaries, the market pairs are theirs, as in the paper. */
export function tabledPairs(result: CrashResult, kind: TabledKind): Pair[][] {
  const subsidiaries = result.series.filter((_, bank) => result.parents[bank]);
  const wanted = (pair: Pair): boolean =>
    pair.kind === kind && (kind !== "market" || subsidiaries.length === 0 || subsidiaries.includes(pair.a));
  const columns = result.byThreshold.map(({ pairs, marketPairs }) => [...pairs, ...marketPairs].filter(wanted));
  return columns[0].map((_, row) => columns.map((pairs) => parentFirst(result, pairs[row])));
}

function marginsOf(rows: Pair[][], kind: TabledKind): Margin[] {
  const columns = rows[0].map((_, column) =>
    measuredOf(
      rows.map((row) => row[column]),
      kind,
    ),
  );
  const average = (key: "measure" | "chance"): string[] =>
    columns.map((pairs) => measureText(mean(pairs.map((pair) => pair[key]))));
  const margins = [
    { label: "Average", texts: average("measure") },
    { label: "If independent", texts: average("chance") },
  ];
  if (kind === "market") return margins;
  return [
    ...margins,
    { label: `Model, ${WORDS[kind].model}`, texts: columns.map(() => measureText(MODEL_MEASURES[kind])) },
  ];
}

interface Props {
  job: Job<CrashResult>;
  kind: TabledKind;
  range: keyof typeof RANGES;
  controls?: ReactNode;
  choice: PairChoice;
}

export function ThresholdTable({ job, kind, range, controls, choice }: Props): ReactElement {
  const banks = useBanks();
  const { title, ends, joint } = WORDS[kind];
  return (
    <Figure
      {...{ title, job, controls }}
      caption={sampleCaption}
      table={(result) => ({
        columns: [...ends.map((label) => ({ label })), { label: "Threshold", format: plainPercent }, ...COUNT_COLUMNS],
        rows: tabledPairs(result, kind).flatMap((row) =>
          row.map((pair, at) => [
            banks.name(pair.a),
            banks.name(pair.b),
            result.byThreshold[at].threshold,
            ...countCells(pair),
          ]),
        ),
      })}
      notes={(result) => [
        `The measure (joint crashes/all), over ${range === "interval" ? "its 90% interval, which covered 75% to 89% under clustered volatility" : "the paper's jackknife range, which is narrower than a real interval"}.`,
        ...(tabledPairs(result, kind).length > MOST_DRAWN
          ? [`The first ${MOST_DRAWN} pairs are drawn; the averages and the data have all.`]
          : []),
      ]}
      onPickRow={(row, result) => choice.show(tabledPairs(result, kind).flat()[row])}
    >
      {(result) => {
        const all = tabledPairs(result, kind);
        const rows = all.slice(0, MOST_DRAWN);
        const oneMarket = kind === "market" && rows.every(([{ b }]) => b === rows[0][0].b);
        return (
          <Heatmap
            label={`${title}: ${MEASURE_LABEL.toLowerCase()}, at each threshold`}
            rows={rows.map(([{ a, b }]) => ({
              id: kind === "parent-subsidiary" ? b : a,
              label: oneMarket ? banks.name(a) : `${banks.name(a)} ${joint} ${banks.name(b)}`,
              short: `${a} ${joint} ${b}`,
            }))}
            columns={result.byThreshold.map(({ threshold }) => ({
              id: `loss:${threshold}`,
              label: plainPercent(threshold),
            }))}
            columnTitle="A crash is a loss above"
            values={rows.map((row) => row.map(({ measure }) => measure))}
            scale={{ kind: "sequential", min: 1, max: 2 }}
            format={measureText}
            cellText={(row, column) => {
              const { measure, both, either } = rows[row][column];
              return either > 0 ? `${fixed(2)(measure)} (${whole(both)}/${whole(either)})` : UNDEFINED;
            }}
            cellNote={(row, column) => rows[row][column][range]?.map(fixed(2)).join(" to ") ?? ""}
            describe={(row, column) => pairInWords(rows[row][column], banks)}
            marginRows={marginsOf(all, kind)}
            onPick={(row) => choice.show(rows[row][0])}
          />
        );
      }}
    </Figure>
  );
}
