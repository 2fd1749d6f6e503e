import { networkStatistics, networkWarnings, type NetworkStatistics } from "../../../graph/network-statistics";
import { indices } from "../../../numerics/statistics";
import { groupSeries } from "../../../sample/groups";
import { formPeriod, type PeriodKeys } from "../../../sample/period";
import { buildSample } from "../../../sample/sample";
import type { Transform } from "../../../sample/settings";
import type { Context, Findings } from "../../analysis";
import { requireTails } from "./applies";
import { blockLengthFor, bootstrapTask, chunkSources, placeVerdicts, planBootstrap } from "./bootstrap";
import { crossQuantilograms, designOf, squareRows } from "./estimate";
import { leadsAmong, type Lead } from "./leads";
import { hurdleTask, materialOf, rivalsOf, rivalTask, summariseDraws, type DrawSummary } from "./rivals";
import { adjacencyOf, scoreOf, totalsByGroup, type Score } from "./score";
import type { QuantilogramSettings, Weighting } from "./settings";
import { chiSquareVerdicts, densityAllowed, findLinks } from "./significance";
import { thresholdOf } from "./threshold";
import { fewTailDaysWarnings, findTies, methodWarnings, requireDays, tieWarnings } from "./warnings";
import { createWeigher } from "./weights";

export interface QuantilogramResult extends Findings, PeriodKeys, Score {
  transform: Transform;
  droppedDates: number;
  /** Each bank's number of days at or below its quantile. */
  tailDays: number[];
  /** `[lag − 1][receiver][source]` */
  rho: number[][][];
  q: number[][];
  critical: number[][];
  pValue: number[][];
  /** The largest p-value that makes a link, after the correction. */
  passingLevel: number;
  /** 1 for a link, whatever the sign of its weight. */
  links: number[][];
  adjacency: number[][];
  density: number;
  /** What the level and the correction allow among independent banks. */
  chanceDensity: number;
  /** What the market alone would give. */
  marketTwin?: DrawSummary;
  /** Whether the density lies above the twins' 95% point. */
  aboveMarket?: boolean;
  /** What the same days give in random order, where banks still fall together but none leads another. */
  noiseFloor?: DrawSummary;
  /** The paper's cut for drawing, from this period's links. */
  threshold: number;
  network: NetworkStatistics;
  /** Of the links that reach the threshold: the settings' if they give one. */
  thresholdNetwork: NetworkStatistics;
  weighting: Weighting;
  baseYear?: number;
  weights: number[];
  blockLength?: number;
  groups?: { names: string[] } & Omit<Score, "score">;
  claims?: Lead[];
  /** Only in previews: the sources that the bootstrap has not reached, whose links rest on the chi-square test. */
  awaitingBootstrap?: number;
}

const NO_LINK = "No pair passes the test, so the network has no link, threshold or centrality.";

export async function run(
  context: Context<QuantilogramResult>,
  settings: QuantilogramSettings,
): Promise<QuantilogramResult> {
  const { dataset } = context;
  requireTails(dataset, settings);
  const sample = buildSample(dataset, settings, { transform: "return" });
  const { panel, keys } = formPeriod(sample.panel, settings);
  requireDays(keys, settings.lags);
  const { series, observations } = keys;
  const weigher = createWeigher(dataset, series, [panel.dates[observations - 1]], settings);
  const weights = weigher.weigh(series, 0);
  const grouping = settings.groupBy ? groupSeries(dataset.banks, series, settings.groupBy) : undefined;
  const design = designOf(panel.columns, settings);
  const estimate = crossQuantilograms(design);
  const verdicts = chiSquareVerdicts(estimate.q, settings.lags, settings);
  const fixed = {
    ...{ ...keys, transform: sample.transform, droppedDates: sample.droppedDates },
    ...{ tailDays: estimate.hits, rho: estimate.rho.map(squareRows), q: squareRows(estimate.q) },
    ...{ weighting: weigher.weighting, baseYear: weigher.baseYear, weights },
    blockLength: settings.test === "bootstrap" ? blockLengthFor(panel.columns, settings) : undefined,
    chanceDensity: densityAllowed(series.length, settings),
  };
  const warnings = [
    ...methodWarnings(sample, settings),
    ...fewTailDaysWarnings(keys, settings.quantile),
    ...tieWarnings(findTies(design, estimate), series),
    ...weigher.warnings(),
    ...(grouping?.warnings ?? []),
  ];
  const soFar = (): QuantilogramResult => {
    const { linked, linkCount, passingLevel } = findLinks(verdicts.pValue, settings);
    const adjacency = adjacencyOf(estimate.rho[0], linked);
    const score = scoreOf(adjacency, weights);
    const threshold = thresholdOf(estimate.rho[0], linked);
    const strong = linked.map((link, cell) => link & Number(adjacency[cell] >= (settings.threshold ?? threshold)));
    const links = squareRows(linked);
    const network = networkStatistics(links);
    return {
      ...fixed,
      ...{ critical: squareRows(verdicts.critical), pValue: squareRows(verdicts.pValue), passingLevel },
      ...{ links, adjacency: squareRows(adjacency) },
      density: linkCount / (series.length * (series.length - 1)),
      ...{ threshold, network, thresholdNetwork: networkStatistics(squareRows(strong)) },
      ...score,
      groups: grouping && {
        names: grouping.names,
        transmitted: totalsByGroup(score.transmitted, grouping.members),
        received: totalsByGroup(score.received, grouping.members),
        net: totalsByGroup(score.net, grouping.members),
      },
      warnings: [...warnings, ...(linkCount > 0 ? networkWarnings(network) : [NO_LINK])],
    };
  };

  if (settings.test === "bootstrap") {
    let awaitingBootstrap = series.length;
    const provisional = (): QuantilogramResult => ({ ...soFar(), awaitingBootstrap });
    context.preview(provisional);
    const plan = planBootstrap(design, estimate, { ...settings, blockLength: fixed.blockLength });
    const chunks = chunkSources(plan);
    await context.map(bootstrapTask, plan, chunks, (found, index) => {
      placeVerdicts(verdicts, chunks[index], found);
      awaitingBootstrap -= chunks[index].length;
      context.preview(provisional);
    });
  }
  let result = soFar();
  if (settings.claims) result = { ...result, claims: leadsAmong(series, dataset, settings) };
  if (settings.twins + settings.placebo === 0) return result;

  context.preview(() => result);
  const rivals = rivalsOf(materialOf(dataset, sample, settings), panel, weights, settings);
  const hurdles = await context.map(hurdleTask, rivals, indices(rivals.length));
  const summary = async (kind: number): Promise<DrawSummary | undefined> =>
    summariseDraws(
      await context.map(rivalTask, { ...rivals[kind], hurdle: hurdles[kind] }, indices(rivals[kind].count)),
    );
  const marketTwin = await summary(0);
  const aboveMarket = marketTwin && result.density > marketTwin.density.high;
  return { ...result, marketTwin, aboveMarket, noiseFloor: await summary(1) };
}
