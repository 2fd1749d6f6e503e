import type { ReactElement } from "react";
import { Measured } from "../../../charts/Canvas";
import { usePalette } from "../../../charts/colours";
import { whole } from "../../../charts/format";
import { Legend, type LegendEntry } from "../../../charts/Legend";
import { MODEL_MEASURES, type Pair } from "../../../engine/analyses/crashes";
import { mean } from "../../../engine/numerics/statistics";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import { crashCaption, KIND_NAMES, measureText, pairInWords, type CrashResult } from "./captions";
import { KindStrips, type Strip } from "./KindStrips";
import { measuredOf } from "./pairs";
import type { PairChoice } from "./use-pair";

const MODELS: Partial<Record<Pair["kind"], number>> = MODEL_MEASURES;

function stripsOf(result: CrashResult, knowsCountries: boolean): Strip[] {
  const all = [...result.pairs, ...result.marketPairs];
  const averages = { ...result.averages, market: result.marketAverage };
  return (Object.keys(KIND_NAMES) as Pair["kind"][])
    .map((kind) => ({
      name: kind === "cross-border" && !knowsCountries ? "Pairs of banks" : KIND_NAMES[kind],
      pairs: all.filter((pair) => pair.kind === kind),
      average: averages[kind],
      chance: mean(measuredOf(all, kind).map(({ chance }) => chance)),
      market: kind === "market" ? undefined : result.marketTwin?.[kind],
      model: MODELS[kind],
    }))
    .filter(({ pairs }) => pairs.length > 0);
}

interface Props {
  job: Job<CrashResult>;
  knowsCountries: boolean;
  warnings(result: CrashResult): string[];
  choice: PairChoice;
}

export function PairsByKind({ job, knowsCountries, warnings, choice }: Props): ReactElement {
  const banks = useBanks();
  const { accent, ink, muted, warm, noise } = usePalette();
  return (
    <Figure
      title="Joint crashes by kind of pair"
      {...{ job, warnings }}
      caption={crashCaption}
      table={(result) => ({
        columns: [
          { label: "Kind of pair" },
          ...["Pairs", "With a measure"].map((label) => ({ label, format: whole })),
          ...["Average", "Market alone, low", "Market alone, high", "If independent", "Model"].map((label) => ({
            label,
            format: measureText,
          })),
        ],
        rows: stripsOf(result, knowsCountries).map(({ name, pairs, average, chance, market, model = NaN }) => [
          ...[name, pairs.length, pairs.filter(({ either }) => either > 0).length],
          ...[average, market?.low ?? NaN, market?.high ?? NaN, chance, model],
        ]),
      })}
      notes={() => [
        "At 1 the two never crash together, and at 2 always. An average above the grey may only mean a shared region or business. Click a dot for its detail.",
      ]}
      height={380}
    >
      {(result) => {
        const strips = stripsOf(result, knowsCountries);
        const entries: LegendEntry[] = [
          { label: "One pair", colour: accent, mark: "dot" },
          { label: "Average", colour: ink, mark: "line", size: 2.5 },
          ...(result.marketTwin
            ? [{ label: "Average under the market alone", colour: noise, mark: "band" } as const]
            : []),
          { label: "If the banks were independent", colour: muted, mark: "dashed", size: 1.5 },
        ];
        if (strips.some(({ model }) => model)) {
          entries.push({
            label: "The paper's model: 6/5 with a parent, 6/4 with a neighbour",
            colour: warm,
            mark: "dashed",
          });
        }
        return (
          <>
            <Measured>
              {(width) => (
                <KindStrips {...{ width, strips }} describe={(pair) => pairInWords(pair, banks)} onPick={choice.show} />
              )}
            </Measured>
            <Legend entries={entries} />
          </>
        );
      }}
    </Figure>
  );
}
