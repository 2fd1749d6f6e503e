import type { ReactElement } from "react";
import { Canvas, Measured } from "../../../charts/Canvas";
import { usePalette } from "../../../charts/colours";
import { fixed, signed } from "../../../charts/format";
import { Legend } from "../../../charts/Legend";
import { extentOf } from "../../../charts/marks";
import { Ranking, type Bar } from "../../../charts/Ranking";
import type { Table } from "../../../charts/table";
import type { Intervals } from "../../../engine/analyses/spillovers";
import { descendingOrder } from "../../../engine/numerics/statistics";
import { Select } from "../../../shell/controls/inputs";
import { useBanks, type Banks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { JobStatus } from "../../../shell/view/JobStatus";
import { combineJobs } from "../../../study/jobs";
import { useChoiceOption } from "../../../study/store";
import type { Job } from "../../../study/use-analysis";
import { tableCaption, type SettledTable } from "./captions";
import { doubtInWords, doubtOf, levelOf, probabilityInWords, whiskerNote, type Measure } from "./doubt";

export const NET_AXIS = "Net spillover, percentage points";
const MEASURES = { net: "Net spillover", to: "Sent to others", from: "Received from others" };
/** As wide as a digit, to keep the two probabilities in columns. */
const FIGURE_SPACE = "\u2007";

type Ranked = SettledTable & { intervals?: Intervals };

/** Largest first. */
export function netBars(result: Ranked, banks: Banks, measure: Measure = "net"): Bar[] {
  const { series, to, from, intervals } = result;
  return descendingOrder(result[measure]).map((bank) => ({
    ...banks.item(series[bank]),
    value: result[measure][bank],
    ...doubtOf(intervals, measure, bank),
    note:
      intervals &&
      [intervals.transmitterProbability, intervals.topFiveProbability]
        .map((probabilities) => probabilityInWords(probabilities[bank]).padStart(6, FIGURE_SPACE))
        .join(""),
    description:
      `${banks.name(series[bank])} sends ${fixed(1)(to[bank])} points and receives ${fixed(1)(from[bank])}` +
      doubtInWords(intervals, measure, bank),
  }));
}

function asTable(result: Ranked, banks: Banks, measure: Measure): Table {
  const { series, to, from, net, intervals } = result;
  const order = descendingOrder(result[measure]);
  const bounds = ["Net", "To", "From"].flatMap((name) => [`${name}, low`, `${name}, high`]);
  const doubts = (bank: number): number[] =>
    intervals
      ? [
          ...[intervals.net, intervals.to, intervals.from].flatMap((all) => [all[bank].low, all[bank].high]),
          ...[intervals.transmitterProbability, intervals.topFiveProbability].map((all) => 100 * all[bank]),
        ]
      : [];
  return {
    columns: [
      { label: "Bank" },
      ...["To", "From", "Net", ...(intervals ? bounds : [])].map((label) => ({ label, format: fixed(2) })),
      ...(intervals ? ["Net transmitter, % likely", "Top five, % likely"] : []).map((label) => ({
        label,
        format: fixed(1),
      })),
    ],
    rows: order.map((bank) => [banks.name(series[bank]), to[bank], from[bank], net[bank], ...doubts(bank)]),
    ids: order.map((bank) => series[bank]),
  };
}

function ProbabilityHeadings(): ReactElement {
  const { muted } = usePalette();
  return (
    <Measured>
      {(width) => (
        <Canvas
          width={width}
          height={26}
          label="The last two columns: probability of being a net transmitter, and in the top five"
        >
          <g fill={muted} textAnchor="end" fontSize={10}>
            <text x={width - 2} y={10}>
              Probability of
            </text>
            <text x={width - 46} y={22}>
              net &gt; 0
            </text>
            <text x={width - 2} y={22}>
              top five
            </text>
          </g>
        </Canvas>
      )}
    </Measured>
  );
}

interface Props {
  job: Job<SettledTable>;
  /** The same table with its intervals. */
  resampled?: Job<Ranked>;
  /** Other periods, which the scale should also hold. */
  others?: Ranked[];
}

export function NetRanking({ job, resampled, others = [] }: Props): ReactElement {
  const banks = useBanks();
  const { warm, cool, noise } = usePalette();
  const [measure, setMeasure] = useChoiceOption("connectedness.measure", MEASURES);
  const doubted = resampled?.result?.total === job.result?.total ? resampled?.result : undefined;
  const result: Ranked | undefined = job.result && { ...job.result, intervals: doubted?.intervals };
  // A bootstrap that waits to be asked for holds nothing else up.
  const status = resampled?.status === "running" && job.status === "done" ? combineJobs([job, resampled]) : job;
  const waiting = resampled && job.result && ["held", "cancelled"].includes(resampled.status);
  const spanOf = (table: Ranked): number[] => [
    ...table[measure],
    ...(table.intervals?.[measure].flatMap(({ low, high }) => [low, high]) ?? []),
  ];
  return (
    <Figure<Ranked>
      title="Net transmitters and receivers"
      job={{ ...status, stale: job.stale, result }}
      caption={tableCaption}
      table={(ranked) => asTable(ranked, banks, measure)}
      warnings={({ warnings }) => doubted?.warnings.filter((warning) => !warnings.includes(warning)) ?? []}
      notes={({ intervals, elasticNet }) => [
        ...(intervals ? [whiskerNote(intervals)] : []),
        ...(elasticNet && intervals?.estimator === "least-squares"
          ? ["They come from least squares, because resampling cannot see the elastic net's shrinkage."]
          : []),
      ]}
      controls={
        <>
          <Select label="Ranked by" value={measure} options={MEASURES} onChange={setMeasure} />
          {waiting && (
            <div>
              <span className="reading">Intervals and probabilities</span>
              <JobStatus job={{ ...resampled, result: undefined }} />
            </div>
          )}
        </>
      }
      height={580}
    >
      {(ranked) => (
        <>
          {ranked.intervals && <ProbabilityHeadings />}
          <Ranking
            label={`Banks ranked by ${measure === "net" ? "net spillover" : `spillover ${MEASURES[measure].toLowerCase()}`}`}
            bars={netBars(ranked, banks, measure)}
            format={measure === "net" ? signed(1) : fixed(1)}
            axisLabel={`${MEASURES[measure]}, percentage points`}
            domain={extentOf([[0], ...[ranked, ...others].map(spanOf)])}
          />
          <Legend
            entries={[
              ...(measure === "net"
                ? [
                    { label: "Net transmitter", colour: warm },
                    { label: "Net receiver", colour: cool },
                  ]
                : []),
              ...(ranked.intervals
                ? [{ label: `Cannot be told from zero at ${levelOf(ranked.intervals)}`, colour: noise }]
                : []),
              ...banks.groupLegend(ranked.series),
            ]}
          />
        </>
      )}
    </Figure>
  );
}
