import { onDates, type Panel } from "../../../data/panel";
import { networkStatistics, networkWarnings, type NetworkStatistics } from "../../../graph/network-statistics";
import type { Claim } from "../../../inference/claims";
import type { NoiseFloor } from "../../../inference/noise-floor";
import { rangeOfTwins, type TwinRange } from "../../../inference/twin-ranges";
import { rejectionThreshold } from "../../../numerics/multiple-testing";
import { indices } from "../../../numerics/statistics";
import type { Period, PeriodKeys } from "../../../sample/period";
import type { Transform } from "../../../sample/settings";
import { counted } from "../../../words";
import type { Context, Findings } from "../../analysis";
import { densityWithoutLeads, twinDensities } from "./chance-densities";
import { Covariances } from "./covariances";
import { leadClaims } from "./leads";
import { PairRegressions } from "./pair-regressions";
import { shapeByChance, type Shape } from "./random-graphs";
import { notReturnsNotes, twinsOfExcess, type ReturnSample } from "./sample";
import type { GrangerSettings } from "./settings";
import { chanceOfLink, pValueOf } from "./significance";

export interface Graph {
  /** 1 for a link, `[receiver][source]`. */
  adjacency: number[][];
  network: NetworkStatistics;
  /** What as many links, placed at random, would give. */
  randomNetwork?: Shape;
}

interface GrangerGraph extends Graph, Findings {
  pValue: number[][];
  /** The receiver's response to the source's return of the day before. */
  coefficient: number[][];
  tStatistic: number[][];
  /** Of each regression. */
  rows: number;
  testedPairs: number;
  /** The density that unrelated banks would give. */
  chanceDensity: number;
}

interface CovarianceGraph extends Graph, Findings {
  covariance: number[][];
  /** The weight of the scaled identity. */
  shrinkage: number;
}

export interface GrangerResult extends PeriodKeys, GrangerGraph {
  transform: Transform;
  droppedDates: number;
  controls: string[];
  /** The density of banks that move together and share their crises, but of which none leads another. */
  densityWithoutLeads?: NoiseFloor;
  /** The density that the market alone would give. */
  marketTwin?: TwinRange;
  claims?: Claim<"leads">[];
  ledoitWolf: CovarianceGraph;
}

/** With no test made, the network is unknown rather than empty. */
function unknownNetwork(empty: NetworkStatistics): NetworkStatistics {
  const blank = (value: unknown): unknown => (typeof value === "number" ? NaN : value);
  const entries = Object.entries(empty).map(([key, value]) => [
    key,
    Array.isArray(value) ? value.map(blank) : blank(value),
  ]);
  return Object.fromEntries(entries) as NetworkStatistics;
}

function grangerGraph(banks: Panel, controls: Panel, settings: GrangerSettings): GrangerGraph {
  const count = banks.names.length;
  const fit = new PairRegressions(banks, controls, settings.test);
  const fault = fit.fit(0, banks.dates.length);
  const square = (cells: Float64Array): number[][] =>
    indices(count).map((receiver) => [...cells.subarray(receiver * count, (receiver + 1) * count)]);
  const pValues = fit.squaredT.map((squaredT) => pValueOf(squaredT, fit, settings.test));
  const threshold = rejectionThreshold(pValues, settings.level, settings.correction);
  const adjacency = square(pValues.map((pValue) => Number(pValue <= threshold)));
  const network = networkStatistics(adjacency);
  const dropped = counted(count * (count - 1) - fit.tested, "pair");
  const warnings = fault
    ? [`No pair can be tested: ${fault}. Choose other controls (--controls) or a longer sample.`]
    : networkWarnings(network);
  if (!fault && fit.tested < count * (count - 1)) {
    warnings.unshift(`Dropped ${dropped}: ${fit.whyDropped().join("; ")}. Choose other banks (--series).`);
  }
  return {
    pValue: square(pValues),
    coefficient: square(fit.slopes),
    tStatistic: square(fit.squaredT.map((squaredT, pair) => Math.sign(fit.slopes[pair]) * Math.sqrt(squaredT))),
    adjacency,
    network: fault ? unknownNetwork(network) : network,
    rows: fit.rows,
    testedPairs: fit.tested,
    chanceDensity: fault ? NaN : chanceOfLink(fit, settings),
    warnings,
  };
}

function covarianceGraph({ columns, dates }: Panel, threshold: number): CovarianceGraph {
  const covariances = new Covariances(columns);
  covariances.moveTo(0, dates.length);
  const { covariance, shrinkage } = covariances.shrunk();
  const adjacency = covariance.map((row, bank) =>
    row.map((entry, other) => Number(other !== bank && entry > threshold)),
  );
  const network = networkStatistics(adjacency);
  return { covariance, shrinkage, adjacency, network, warnings: networkWarnings(network) };
}

/** Both networks of a period or window of the sample. They are offered first, and what chance would give follows. */
export async function estimateNetworks(
  context: Context<GrangerResult>,
  sample: ReturnSample,
  { panel, keys }: Period,
  settings: GrangerSettings,
): Promise<GrangerResult> {
  const { dataset } = context;
  const { randomGraphs, twins, seed, test, level, correction } = settings;
  const { controls, transform, droppedDates } = sample;
  const job = { banks: panel, controls: onDates(controls, panel.dates), rule: { test, level, correction }, seed };
  const notes = notReturnsNotes(dataset, sample);
  const result: GrangerResult = {
    ...{ ...keys, transform, droppedDates, controls: controls.names },
    ...grangerGraph(panel, job.controls, settings),
    ledoitWolf: covarianceGraph(panel, settings.covarianceThreshold),
    ...(notes.length > 0 && { notes }),
    claims: settings.claims ? leadClaims(dataset, settings, sample, panel) : undefined,
  };
  context.preview(() => result);

  const isTested = result.testedPairs > 0;
  const marketTwin =
    twins > 0 && isTested
      ? rangeOfTwins(
          result.network.density,
          await twinDensities(context, { ...job, twins: twinsOfExcess(dataset, settings, panel) }, twins),
        )
      : undefined;
  const compared = async <Known extends Graph>(graph: Known, directed: boolean): Promise<Known> => {
    const { links } = graph.network;
    if (randomGraphs === 0 || Number.isNaN(links)) return graph;
    const like = { size: panel.names.length, links, directed, seed };
    return { ...graph, randomNetwork: await shapeByChance(context, like, randomGraphs) };
  };
  return {
    ...(await compared(result, true)),
    marketTwin,
    densityWithoutLeads:
      randomGraphs > 0 && isTested ? await densityWithoutLeads(context, job, randomGraphs) : undefined,
    ledoitWolf: await compared(result.ledoitWolf, false),
  };
}
