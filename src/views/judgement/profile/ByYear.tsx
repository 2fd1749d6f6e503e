import { useMemo, type ReactElement } from "react";
import { Heatmap } from "../../../charts/Heatmap";
import { matrixTable } from "../../../charts/table";
import { compare, standingOf } from "../../../engine/analyses/judgement";
import { quantilogramIndex } from "../../../engine/analyses/crashes";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { forThePage } from "../../../shell/wording";
import { combineJobs } from "../../../study/jobs";
import { useData } from "../../../shell/use-data";
import { useAnalyses, useSettings } from "../../../study/use-analysis";
import { COMPUTING } from "../compare/use-sources";
import { rankFormat, STANDING_LEGEND, STANDING_SCALE } from "../compare/wording";
import { placesOf } from "./places";
import { calendarYears } from "./years";

interface Props {
  bank: string;
  /** This is the page's dearest figure, so it waits for the period's own rankings. */
  mayRun: boolean;
}

export function ByYear({ bank, mayRun }: Props): ReactElement | null {
  const banks = useBanks();
  const days = useData().panel.dates;
  const years = useMemo(() => calendarYears(days), [days]);
  // In a year's few tail days the bootstrap passes almost no pair, so the years take the rolling index's test.
  const { methodSettings: usual = {} } = useSettings(compare);
  const { test, correction } = useSettings(quantilogramIndex);
  const methodSettings = { ...usual, quantilogram: { ...usual.quantilogram, test, correction } };
  const wanted = mayRun && years.length > 1 ? years : [];
  const jobs = useAnalyses(
    compare,
    wanted.map(({ from, to }) => ({ from, to, methodSettings, rankingsOnly: true })),
    { asOne: true },
  );
  if (years.length < 2) return null;

  const placesByYear = jobs.map(({ result }) => (result ? placesOf(result, bank) : []));
  // The methods that vote differ from year to year; the year with most of them gives the order.
  const names = [
    ...new Set(
      placesByYear
        .toSorted((a, b) => b.length - a.length)
        .flat()
        .map(({ name }) => name),
    ),
  ];
  const places = names.map((name) => placesByYear.map((all) => all.find((place) => place.name === name)));
  const ranks = places.map((row) => row.map((place) => place?.rank ?? NaN));
  const describe = (row: number, year: number): string => {
    const place = places[row][year];
    const { problem, status } = jobs[year];
    const absence = problem
      ? forThePage(problem.message)
      : ({ running: COMPUTING, done: "No ranking." }[status as string] ?? "Not run yet.");
    const reading = place ? (place.problem ?? `${rankFormat(place.rank)} of ${place.count}`) : absence;
    return `${names[row]}, ${years[year].name}: ${reading}`;
  };
  const yearNames = years.map(({ name }) => name);
  return (
    <Figure
      title={`${banks.name(bank)}: ranks year by year`}
      job={mayRun ? combineJobs(jobs) : { status: "running", stale: false, computations: [] }}
      caption={() => "Every method estimated afresh on the dates of each column"}
      table={() => matrixTable("Method", names, yearNames, ranks, rankFormat)}
      notes={() => [
        "A year is a short sample, so a move of a few places means little. Tail risk takes the test of the Risk index, which suits short samples.",
        ...(ranks.flat().some(Number.isNaN)
          ? [
              "A dash: the bank has no rank then, as when it lacks prices or no link passes the test. Point at it for the reason.",
            ]
          : []),
      ]}
      height={420}
    >
      {() => (
        <Heatmap
          label={`The rank of ${banks.name(bank)} under each method in each year`}
          rows={names.map((label) => ({ id: `method:${label}`, label }))}
          columns={yearNames.map((label) => ({ id: `year:${label}`, label }))}
          values={places.map((row) => row.map((place) => (place ? standingOf(place.rank, place.count) : NaN)))}
          scale={STANDING_SCALE}
          legend={STANDING_LEGEND}
          format={rankFormat}
          cellText={(row, year) => rankFormat(ranks[row][year])}
          describe={describe}
          onPick={() => undefined}
        />
      )}
    </Figure>
  );
}
