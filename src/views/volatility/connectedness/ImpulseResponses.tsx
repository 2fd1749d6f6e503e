import type { ReactElement } from "react";
import { Panel, Panels } from "../../../charts/Canvas";
import { usePalette } from "../../../charts/colours";
import { significant, whole } from "../../../charts/format";
import { extentOf } from "../../../charts/marks";
import type { Table } from "../../../charts/table";
import { XYChart } from "../../../charts/XYChart";
import { connectedness } from "../../../engine/analyses/spillovers";
import { Select } from "../../../shell/controls/inputs";
import { useBanks, type Banks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { captionOf } from "../../../shell/wording";
import { setChoices, useStudy } from "../../../study/store";
import { useAnalysis } from "../../../study/use-analysis";
import { tableCaption } from "./captions";
import { levelOf } from "./doubt";
import { RESAMPLED_RUN, useReplications, type Connectedness } from "./period-runs";

interface Path {
  ticker: string;
  y: number[];
  low: number[];
  high: number[];
}

/** Every bank's answer to one's shock, that bank's own first. Without a bootstrap the bands are undefined. */
function pathsOf({ series, responses = [], intervals }: Connectedness, source: number, banks: Banks): Path[] {
  const order = [source, ...banks.orderByGroup(series).filter((bank) => bank !== source)];
  return order.map((receiver) => {
    const along = (steps?: number[][][]): number[] =>
      responses.map((_, step) => steps?.[step][receiver][source] ?? NaN);
    const { low, high } = intervals?.responses ?? {};
    return { ticker: series[receiver], y: along(responses), low: along(low), high: along(high) };
  });
}

function asTable(paths: Path[], banks: Banks): Table {
  return {
    columns: [
      { label: "Bank" },
      { label: "Days after", format: whole },
      ...["Response", "Low", "High"].map((label) => ({ label })),
    ],
    rows: paths.flatMap(({ ticker, y, low, high }) =>
      y.map((value, step) => [banks.name(ticker), step, value, low[step], high[step]]),
    ),
  };
}

function notesOf({ intervals, settings }: Connectedness): string[] {
  const size = settings.decomposition === "unscaled" ? "its error variance" : "one standard deviation";
  return [
    `The shock is ${size}, and responses are in the series' units. The first panel has its own scale. Day 0 is correlation, which a common market also gives.`,
    ...(intervals?.responses
      ? [`Bands are ${levelOf(intervals)} bootstrap intervals, each for one day and bank.`]
      : []),
  ];
}

export function ImpulseResponses(): ReactElement {
  const banks = useBanks();
  const { accent } = usePalette();
  const [bootstrap] = useReplications();
  const job = useAnalysis(connectedness, { ...RESAMPLED_RUN, bootstrap, responses: true });
  const picked = useStudy((study) => study.choices.picked);
  const series = job.result?.series ?? [];
  const source = Math.max(0, series.indexOf(picked ?? ""));
  return (
    <Figure
      title="Impulse responses"
      job={job}
      caption={(result) => captionOf(`A shock to ${banks.name(series[source])}`, tableCaption(result))}
      table={(result) => asTable(pathsOf(result, source, banks), banks)}
      notes={notesOf}
      controls={
        <Select
          label="Shock to"
          value={series[source] ?? ""}
          options={series.map((ticker): [string, string] => [ticker, banks.name(ticker)])}
          onChange={(ticker) => setChoices({ picked: ticker })}
        />
      }
    >
      {(result) => {
        const paths = pathsOf(result, source, banks);
        const spanOf = (some: Path[]): [number, number] =>
          extentOf([[0], ...some.flatMap(({ y, low, high }) => [y, low, high])]);
        const [own, others] = [spanOf(paths.slice(0, 1)), spanOf(paths.slice(1))];
        const x = paths[0].y.map((_, step) => step);
        const describe = (ticker: string, y: number[]) => (step: number) =>
          `${banks.name(ticker)} on day ${step}: ${significant(y[step])}`;
        return (
          <Panels minWidth={160}>
            {paths.map(({ ticker, y, low, high }, at) => (
              <Panel key={ticker} title={banks.name(ticker)}>
                <XYChart
                  label={`Response of ${banks.name(ticker)}`}
                  xLabel="Days after"
                  yLabel=""
                  lines={[{ label: "", x, y, colour: accent }]}
                  points={[
                    { label: "", x, y, colour: accent, radius: x.length > 20 ? 0 : 1.5, describe: describe(ticker, y) },
                  ]}
                  bands={[{ label: "", x, low, high, colour: accent }]}
                  rules={[{ value: 0 }]}
                  xFormat={(step) => (Number.isInteger(step) ? whole(step) : "")}
                  yDomain={at === 0 ? own : others}
                  height={140}
                  compact
                />
              </Panel>
            ))}
          </Panels>
        );
      }}
    </Figure>
  );
}
