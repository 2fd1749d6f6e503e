import type { ReactElement, ReactNode } from "react";
import { Panel, Panels } from "../../../charts/Canvas";
import { usePalette } from "../../../charts/colours";
import { dateInWords, fixed, plainPercent, shareAsPercent, whole } from "../../../charts/format";
import { Legend } from "../../../charts/Legend";
import { extentOf } from "../../../charts/marks";
import { XYChart, type Points } from "../../../charts/XYChart";
import type { tailPair } from "../../../engine/analyses/crashes";
import { indices } from "../../../engine/numerics/statistics";
import { counted } from "../../../engine/words";
import { useBanks, type Banks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { captionOf, datesInWords } from "../../../shell/wording";
import type { Job, ResultOf } from "../../../study/use-analysis";
import { measureText, returnsCaption } from "./captions";

export type PairResult = ResultOf<typeof tailPair>;

export function pairCaption({ a, b, dates, n, correlation, settings }: PairResult, banks: Banks): string {
  return captionOf(
    `${banks.name(a)} and ${banks.name(b)}`,
    datesInWords(dates[0], dates.at(-1)),
    `${whole(n)} ${returnsCaption(settings)}`,
    `correlation ${fixed(2)(correlation)}`,
  );
}

const CRASH_NAMES = ["Neither crashes", "One crashes", "Both crash"];

/** The rows on which none, one and both of the two crash. */
function rowsByCrashes({ a, b }: PairResult["returns"], [lossA, lossB]: number[]): number[][] {
  const crashes = (row: number): number => Number(a[row] < -lossA) + Number(b[row] < -lossB);
  return CRASH_NAMES.map((_, count) => indices(a.length).filter((row) => crashes(row) === count));
}

function countsInWords([, one, both]: number[][]): string {
  const either = one.length + both.length;
  if (either === 0) return "No crash, so the measure is undefined";
  return `${whole(both.length)} of ${counted(either, "crash", "crashes")} joint: a measure of ${measureText(1 + both.length / either)}`;
}

interface Props {
  job: Job<PairResult>;
  /** The threshold of each of the two. */
  losses: number[];
  controls: ReactNode;
}

export function PairScatter({ job, losses, controls }: Props): ReactElement {
  const banks = useBanks();
  const { noise, accent, warm, muted } = usePalette();
  const colours = [noise, accent, warm];
  return (
    <Figure
      title="One pair's returns"
      {...{ job, controls }}
      caption={(result) => pairCaption(result, banks)}
      table={({ a, b, dates, returns, normalSample }) => ({
        columns: [
          { label: "Date" },
          ...[banks.name(a), banks.name(b), "Normal sample, first", "Normal sample, second"].map((label) => ({
            label,
            format: fixed(4),
          })),
        ],
        rows: dates.map((date, row) => [
          date,
          returns.a[row],
          returns.b[row],
          normalSample.a[row],
          normalSample.b[row],
        ]),
      })}
      notes={() => [
        "The normal sample has the same means, variances and correlation: it shows the joint crashes that correlation alone gives.",
      ]}
      height={440}
    >
      {(result) => {
        const samples = { Observed: result.returns, "Normal sample": result.normalSample };
        const [low, high] = extentOf([
          losses.map((loss) => -loss),
          ...Object.values(samples).flatMap(({ a, b }) => [a, b]),
        ]);
        const domain: [number, number] = [1.06 * low, 1.06 * high];
        const panels = Object.entries(samples).map(([title, sample]) => {
          const classes = rowsByCrashes(sample, losses);
          const describe = (row: number): string =>
            [
              sample === result.returns ? dateInWords(result.dates[row]) : "Simulated",
              `${banks.name(result.a)}: ${shareAsPercent(1)(sample.a[row])}`,
              `${banks.name(result.b)}: ${shareAsPercent(1)(sample.b[row])}`,
            ].join("\n");
          const points = classes.map((rows, count): Points => ({
            label: CRASH_NAMES[count],
            x: rows.map((row) => sample.a[row]),
            y: rows.map((row) => sample.b[row]),
            colour: colours[count],
            radius: count > 0 ? 2.4 : 1.4,
            describe: (at) => describe(rows[at]),
          }));
          return (
            <Panel key={title} title={title} note={countsInWords(classes)}>
              <XYChart
                label={`${title}: the two banks' returns against each other`}
                xLabel={`${banks.name(result.a)}, log return`}
                yLabel={`${banks.name(result.b)}, log return`}
                points={points}
                xDomain={domain}
                yDomain={domain}
                xFormat={plainPercent}
                yFormat={plainPercent}
                verticalRules={[{ value: -losses[0] }]}
                rules={[{ value: -losses[1], label: "Threshold" }]}
                height={380}
                compact
              />
            </Panel>
          );
        });
        const thresholds = [...new Set(losses.map(plainPercent))].join(" and ");
        return (
          <>
            <Panels minWidth={320}>{panels}</Panels>
            <Legend
              entries={[
                ...CRASH_NAMES.map((label, count) => ({ label, colour: colours[count], mark: "dot" }) as const),
                { label: `A loss of ${thresholds}`, colour: muted, mark: "dashed", size: 1 },
              ]}
            />
          </>
        );
      }}
    </Figure>
  );
}
