import { fixed, pValue, shareAsPercent, significant, type Format } from "../../../charts/format";
import { linksOfMatrix, type NetworkLink } from "../../../charts/network/graph";
import type { Cell, TableColumn } from "../../../charts/table";
import type { Graph } from "../../../engine/analyses/fragility";
import type { Banks } from "../../../shell/use-banks";
import { pInWords, testCaption, type Granger } from "./captions";

export interface ExplainedLink extends NetworkLink {
  description: string;
  /** Under the graph's `columns`. */
  cells: Cell[];
}

/** All that differs between showing the Granger network and the Ledoit–Wolf one. */
export interface GraphKind {
  name: string;
  directed: boolean;
  graphOf(result: Granger): Graph & { warnings: string[] };
  caption(result: Granger, banks: Banks): string;
  /** Strongest first. */
  links(result: Granger, banks: Banks): ExplainedLink[];
  columns: TableColumn[];
  weightFormat: Format;
  /** The weight of the widest line, from the whole sample's strongest link and the share of its dates in view. */
  widest(strongest: number, shareOfDates: number): number;
  howToRead(result: Granger): string;
}

/** Each link as `[receiver, source]`. */
function linkedPairs(adjacency: number[][]): number[][] {
  const positions = adjacency.map((_, position) => String(position));
  return linksOfMatrix(positions, adjacency).map(({ target, source }) => [Number(target), Number(source)]);
}

/** These graphs are dense, and lines of full width would hide one another. */
const HEADROOM = 2;
/** In standard errors. */
const LEAST_WIDEST = 8;

const strongestFirst = (a: NetworkLink, b: NetworkLink): number => b.weight - a.weight;

export const GRANGER_GRAPH: GraphKind = {
  name: "Granger network",
  directed: true,
  graphOf: (result) => result,
  caption: testCaption,
  links: (result, banks) =>
    linkedPairs(result.adjacency)
      .map(([i, j]): ExplainedLink => {
        const [source, target] = [result.series[j], result.series[i]];
        const [slope, p] = [result.coefficient[i][j], result.pValue[i][j]];
        const description =
          `A return one point higher at ${banks.name(source)} is followed the next day by one ${fixed(2)(Math.abs(slope))} ` +
          `points ${slope < 0 ? "lower" : "higher"} at ${banks.name(target)} (${pInWords(p)}).`;
        const weight = Math.abs(result.tStatistic[i][j]);
        return { source, target, weight, dashed: slope < 0, description, cells: [slope, p] };
      })
      .sort(strongestFirst),
  columns: [
    { label: "Coefficient", format: fixed(3) },
    { label: "p", format: pValue },
  ],
  weightFormat: (weight) => `${significant(weight)} standard errors`,
  // A t statistic grows with the root of the dates, so this gives one effect one width in every period.
  widest: (strongest, shareOfDates) => Math.max(LEAST_WIDEST, HEADROOM * strongest * Math.sqrt(shareOfDates)),
  howToRead: ({ chanceDensity, testedPairs }) =>
    testedPairs === 0
      ? ""
      : "An arrow points from the bank that leads to the one that follows, and is dashed if the follower moves the other way. " +
        `Among unrelated banks ${shareAsPercent(1)(chanceDensity)} of pairs would pass, or about ${significant(Number((chanceDensity * testedPairs).toPrecision(2)))} links.`,
};

export const COVARIANCE_GRAPH: GraphKind = {
  name: "Ledoit–Wolf network",
  directed: false,
  graphOf: ({ ledoitWolf }) => ledoitWolf,
  caption: ({ settings }) => `shrunk covariance above ${significant(settings.covarianceThreshold)}`,
  links: ({ ledoitWolf: { adjacency, covariance }, series, settings }, banks) =>
    linkedPairs(adjacency)
      .filter(([i, j]) => j < i)
      .map(([i, j]): ExplainedLink => {
        const [source, target, weight] = [series[j], series[i], covariance[i][j]];
        const description =
          `${banks.name(source)} and ${banks.name(target)} move together on the same day, with a covariance of ` +
          `${significant(weight)} against a threshold of ${significant(settings.covarianceThreshold)}.`;
        return { source, target, weight, description, cells: [weight] };
      })
      .sort(strongestFirst),
  columns: [{ label: "Covariance" }],
  weightFormat: (weight) => `Covariance of ${significant(weight)}`,
  widest: (strongest) => HEADROOM * strongest,
  howToRead: ({ ledoitWolf: { network, shrinkage } }) =>
    `${network.links === 0 ? "No pair is above the covariance threshold: lower it to see the closest." : "The threshold is not a test: volatile banks and periods pass it more easily."} ` +
    `Unrelated banks would have covariances near zero. Shrinkage takes ${shareAsPercent(1)(shrinkage)} off each.`,
};
