import type { ReactElement } from "react";
import { largestMagnitude, usePalette, type Palette } from "../../../charts/colours";
import { fixed } from "../../../charts/format";
import type { LegendEntry } from "../../../charts/Legend";
import type { NetworkLayout, NetworkLink, NetworkNode } from "../../../charts/network/graph";
import { Network } from "../../../charts/network/Network";
import type { Table } from "../../../charts/table";
import { counted } from "../../../engine/words";
import { useBanks, type Banks } from "../../../shell/use-banks";
import { pIs, RHO_LABEL, smallP, type TailResult } from "./captions";
import { drawnLinks, pairsOf, testedLeads, type TailLink } from "./links";

/** What holds still from one period to the next. */
export interface GraphFrame {
  /** Every bank that keeps a place. */
  series: string[];
  layoutLinks: NetworkLink[];
  heaviest: number;
  /** The most links that any bank has drawn. */
  busiest: number;
  threshold: number;
}

const LAYOUT_LINKS_PER_BANK = 8;

function countEnds(links: NetworkLink[], end: "source" | "target", ticker: string): number {
  return links.reduce((count, link) => count + Number(link[end] === ticker), 0);
}

/** The first result gives the layout. */
export function frameOf(results: TailResult[], tickers: string[], threshold: number): GraphFrame {
  const series = tickers.filter((ticker) => results.some((result) => result.series.includes(ticker)));
  const degrees = results.flatMap((result) => {
    const links = drawnLinks(result, threshold);
    return series.map((ticker) => countEnds(links, "source", ticker) + countEnds(links, "target", ticker));
  });
  return {
    ...{ series, threshold },
    layoutLinks: results.length > 0 ? pairsOf(results[0]).slice(0, LAYOUT_LINKS_PER_BANK * series.length) : [],
    heaviest: largestMagnitude(results.map((result) => pairsOf(result)[0].weight)),
    busiest: Math.max(1, ...degrees),
  };
}

export function linkInWords({ source, target, weight, pValue, passes, leads }: TailLink, banks: Banks): string {
  const test = Number.isNaN(pValue) ? "" : `; over all lags ${pIs(pValue)}, ${passes ? "a link" : "not a link"}`;
  return `A tail day at ${banks.name(source)} and one at ${banks.name(target)} the day after correlate at ${fixed(3)(weight)}${test}${leads ? "; a tested lead" : ""}`;
}

export function linkTable(links: TailLink[], banks: Banks): Table {
  return {
    columns: [
      { label: "Source" },
      { label: "Receiver" },
      { label: RHO_LABEL, short: "ρ", format: fixed(3) },
      { label: "Q", format: fixed(1) },
      { label: "p-value", format: smallP },
      { label: "Link" },
      { label: "Tested lead" },
    ],
    rows: links.map(({ source, target, weight, q, pValue, passes, leads }) => [
      ...[banks.name(source), banks.name(target), weight, q, pValue],
      ...[passes, leads].map((holds) => (holds ? "Yes" : "No")),
    ]),
  };
}

export function graphLegend(results: TailResult[], series: string[], banks: Banks, palette: Palette): LegendEntry[] {
  const ofLeads: LegendEntry[] = [
    { label: "Tested lead", colour: palette.warm, mark: "arrow" },
    { label: "Leads more banks than it follows", colour: palette.warm, mark: "dot" },
    { label: "Follows more", colour: palette.cool, mark: "dot" },
  ];
  return [
    { label: "Link that the market may explain", colour: palette.muted, mark: "arrow" },
    ...(results.some((result) => testedLeads(result).length > 0) ? ofLeads : []),
    ...banks.groupLegend(series, "ring"),
  ];
}

interface Props {
  label: string;
  result: TailResult;
  frame: GraphFrame;
  layout: NetworkLayout;
  /** Leaves the legend out, for panels that share one. */
  compact?: boolean;
  onPickLink(link: NetworkLink): void;
}

export function TailGraph({ label, result, frame, layout, compact, onPickLink }: Props): ReactElement {
  const banks = useBanks();
  const palette = usePalette();
  const links = drawnLinks(result, frame.threshold);
  const leads = links.filter((link) => link.leads);
  const nodes = frame.series.map((ticker): NetworkNode => {
    const [sent, received] = [countEnds(links, "source", ticker), countEnds(links, "target", ticker)];
    const netLeads = countEnds(leads, "source", ticker) - countEnds(leads, "target", ticker);
    const absent = !result.series.includes(ticker);
    const role = absent ? "is not in this period" : `has ${counted(sent, "arrow")} out and ${received} in`;
    return {
      ...banks.item(ticker),
      group: banks.group(ticker),
      fill: netLeads === 0 ? palette.noise : netLeads > 0 ? palette.warm : palette.cool,
      size: (sent + received) / frame.busiest,
      values: { net: result.net[result.series.indexOf(ticker)] ?? NaN, netLeads },
      absent,
      description: `${banks.name(ticker)} ${role}`,
    };
  });
  return (
    <Network
      {...{ label, nodes, layout, onPickLink }}
      links={links.map((link) => ({
        ...link,
        colour: link.leads ? palette.warm : link.weight < 0 ? palette.categories[1] : palette.muted,
        description: linkInWords(link, banks),
      }))}
      possibleLinks={result.series.length * (result.series.length - 1)}
      layoutLinks={frame.layoutLinks}
      heaviest={frame.heaviest}
      weightFormat={compact ? undefined : (weight) => `ρ = ${fixed(2)(weight)}`}
      legend={[
        ...(compact ? [] : graphLegend([result], frame.series, banks, palette)),
        ...(links.some((link) => !link.leads && link.weight < 0)
          ? [{ label: "Negative one day ahead", colour: palette.categories[1], mark: "arrow" } as const]
          : []),
      ]}
    />
  );
}
