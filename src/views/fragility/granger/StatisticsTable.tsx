import type { ReactElement } from "react";
import { fixed, numberFormat, whole, type Format } from "../../../charts/format";
import type { Cell, Table } from "../../../charts/table";
import type { Shape } from "../../../engine/analyses/fragility";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { captionOf, forThePage, transformInWords } from "../../../shell/wording";
import type { Job } from "../../../study/use-analysis";
import { benchmarkCaption, type Granger } from "./captions";
import type { GraphKind } from "./graphs";
import type { Named } from "./period-runs";
import { leadsOf } from "./wording";

interface Row {
  label: string;
  format: Format;
  /** The network's value, and what chance would give if that is known. */
  read(result: Granger): [Cell, Cell];
}

/** Counts stay whole, though their means over random networks do not. */
const asCount = numberFormat(",.1~f");

const CHANCE_DENSITIES: [string, (result: Granger) => number | undefined][] = [
  ["The market alone, %", ({ marketTwin }) => marketTwin?.mean],
  ["With signs flipped, %", ({ densityWithoutLeads }) => densityWithoutLeads?.mean],
  ["Unrelated banks, %", ({ chanceDensity }) => chanceDensity],
];

const DENSITY_ROWS: Row[] = [
  ...CHANCE_DENSITIES.map(([label, read]): Row => ({
    label,
    format: fixed(1),
    read: (result) => ["", 100 * (read(result) ?? NaN)],
  })),
  { label: "Leads shown", format: whole, read: (result) => [result.claims?.length ? leadsOf(result).length : NaN, ""] },
];

function rowsOf({ graphOf, directed }: GraphKind): Row[] {
  const ofShape = (label: string, format: Format, read: (shape: Shape, banks: number) => number): Row => ({
    label,
    format,
    read: (result) => {
      const { network, randomNetwork } = graphOf(result);
      return [read(network, result.series.length), randomNetwork ? read(randomNetwork, result.series.length) : ""];
    },
  });
  const ofDensity = (label: string, scale: (banks: number) => number): Row => ({
    label,
    format: fixed(1),
    read: (result) => [scale(result.series.length) * graphOf(result).network.density, ""],
  });
  const assortativity = (label: string, key: keyof Shape["assortativity"]): Row =>
    ofShape(`Assortativity, ${label}`, fixed(2), (shape) => shape.assortativity[key]);
  return [
    { label: "Banks", format: whole, read: ({ series }) => [series.length, ""] },
    { label: "Dates", format: whole, read: ({ observations }) => [observations, ""] },
    ofDensity("Density, %", () => 100),
    ...(directed ? DENSITY_ROWS : []),
    ofDensity("Average degree", (banks) => 2 * (banks - 1)),
    ofShape("Median degree", fixed(1), ({ medianDegree }) => medianDegree),
    ...(directed
      ? [assortativity("out to in", "excess"), assortativity("in-degree", "in"), assortativity("out-degree", "out")]
      : []),
    assortativity("total degree", "total"),
    ofShape("Clustering", fixed(2), ({ clustering }) => clustering),
    ofShape("Intermediaries, %", fixed(1), ({ intermediaryShare }) => 100 * intermediaryShare),
    ofShape("Longest path", asCount, ({ maxPath }) => maxPath),
    ofShape("Top centrality, % of all", fixed(1), ({ maxEigenvectorShare }) => 100 * maxEigenvectorShare),
    ofShape("Core, banks", asCount, ({ coreSize }) => coreSize),
    ofShape("Core, % of banks", fixed(1), ({ coreSize }, banks) => (100 * coreSize) / banks),
  ];
}

function asTable(runs: Named<Granger>[], kind: GraphKind): Table {
  const rows = rowsOf(kind);
  return {
    columns: [
      { label: "Statistic" },
      ...runs.flatMap(({ name }) => [
        { label: name },
        { label: "by chance", help: `What chance would give in ${name}` },
      ]),
    ],
    rows: rows.map(({ label, read }) => [label, ...runs.flatMap(({ result }) => read(result))]),
    rowFormats: rows.map(({ format }) => format),
  };
}

const DIRECTED_NOTES = [
  "A longer sample finds more links, so compare periods of like length; Co-movement shows short windows. From the median degree down, chance is as many links placed at random.",
];
const UNDIRECTED_NOTES = ["Chance is as many links placed at random. A link counts once each way."];

interface Props {
  kind: GraphKind;
  job: Job<Named<Granger>[]>;
  absences: string[];
}

export function StatisticsTable({ kind, job, absences }: Props): ReactElement {
  const banks = useBanks();
  return (
    <Figure
      title={`${kind.name} statistics by period`}
      job={job}
      caption={([{ result }]) =>
        captionOf(
          kind.caption(result, banks),
          transformInWords(result.transform),
          benchmarkCaption(result.settings, banks),
        )
      }
      table={(runs) => asTable(runs, kind)}
      notes={(runs) => [
        ...(kind.directed ? DIRECTED_NOTES : UNDIRECTED_NOTES),
        ...(runs.some(({ result }) => kind.graphOf(result).warnings.length > 0)
          ? ["A dash is a statistic that so few links leave undefined."]
          : []),
        ...absences.map(forThePage),
      ]}
    />
  );
}
