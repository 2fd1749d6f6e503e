import type { ReactElement } from "react";
import { usePalette } from "../../../charts/colours";
import { fixed, signed } from "../../../charts/format";
import { Legend } from "../../../charts/Legend";
import { quantile } from "../../../engine/numerics/statistics";
import { Select } from "../../../shell/controls/inputs";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { captionOf, datesInWords, forThePage } from "../../../shell/wording";
import { combineJobs } from "../../../study/jobs";
import { useRankings } from "../compare/use-sources";
import { rankFormat } from "../compare/wording";
import { LinkChanges } from "./LinkChanges";
import { placesOf, type Place } from "./places";
import { RankScale, type RankRow } from "./RankScale";
import { useTwoPeriods, type TwoPeriods } from "./use-two-periods";

/** How many places the median bank moved. */
function usualMove(before: Place, after: Place): number {
  return quantile(after.ranks.map((rank, bank) => Math.abs(rank - before.ranks[bank])).filter(Number.isFinite), 0.5);
}

function rowOf([before, after]: Place[], periods: TwoPeriods): RankRow {
  const reasons = [
    ...(before.problem ? [`${periods.before.name}: ${before.problem}`] : []),
    ...(after.problem ? [`${periods.after.name}: ${after.problem}`] : []),
  ];
  return {
    ...{ label: after.name, rank: after.rank, earlier: before.rank },
    text: `${rankFormat(before.rank)} → ${rankFormat(after.rank)}`,
    problem: before.problem === after.problem ? after.problem : reasons.join(" "),
  };
}

export function BetweenPeriods({ bank }: { bank: string }): ReactElement {
  const banks = useBanks();
  const { accent, muted } = usePalette();
  const periods = useTwoPeriods();
  const { before, after } = periods;
  const [first, second] = [useRankings(before), useRankings(after)];
  const result = first.result && second.result ? ([first.result, second.result] as const) : undefined;
  const failed = first.problem ? before : after;
  const problem = first.problem ?? second.problem;
  const job = {
    ...{ ...combineJobs([first, second]), result },
    problem: problem && { ...problem, message: `${failed.name}: ${forThePage(problem.message)}` },
  };
  const [earlier, later] = result?.map((ranked) => placesOf(ranked, bank)) ?? [[], []];
  const pairs = later.flatMap((place) => earlier.filter(({ name }) => name === place.name).map((was) => [was, place]));
  const options = periods.choices.map(({ name }): [string, string] => [name, name]);
  const caption = captionOf(...[before, after].map(({ name, from, to }) => `${name}, ${datesInWords(from, to)}`));
  return (
    <>
      <Figure
        title={`${banks.name(bank)}: ranks in two periods`}
        job={job}
        caption={() => caption}
        table={() => ({
          columns: [
            { label: "Method" },
            ...[before, after].map(({ name }) => ({ label: `Value, ${name}` })),
            ...[before, after].map(({ name }) => ({ label: `Rank, ${name}`, format: rankFormat })),
            { label: "Places gained", format: signed(1) },
            { label: "Median bank's move", format: fixed(1) },
          ],
          rows: pairs.map(([was, is]) => [
            is.label,
            was.value,
            is.value,
            was.rank,
            is.rank,
            was.rank - is.rank,
            usualMove(was, is),
          ]),
        })}
        notes={() => {
          const usual = usualMove(earlier[0], later[0]);
          return Number.isNaN(usual)
            ? []
            : [
                `The median bank moved ${rankFormat(usual)} places in vulnerability, so a move of that size means little.`,
              ];
        }}
        controls={
          <>
            <Select label="From period" value={before.name} options={options} onChange={periods.setBefore} />
            <Select label="To period" value={after.name} options={options} onChange={periods.setAfter} />
          </>
        }
        height={290}
      >
        {([{ series }]) => (
          <>
            <RankScale
              label={`The rank of ${banks.name(bank)} under each method in two periods`}
              count={series.length}
              rows={pairs.map((pair) => ({ ...rowOf(pair, periods), emphasised: pair[1].isSummary }))}
            />
            <Legend
              entries={[
                { label: before.name, colour: muted, mark: "ring" },
                { label: after.name, colour: accent, mark: "dot" },
              ]}
            />
          </>
        )}
      </Figure>
      {!problem && <LinkChanges bank={bank} periods={periods} caption={caption} />}
    </>
  );
}
