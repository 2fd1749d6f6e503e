import type { ReactElement } from "react";
import { fixed } from "../../../charts/format";
import { RANDOM_SPREAD, type Rankings } from "../../../engine/analyses/judgement";
import { showView } from "../../../shell/frame/Rail";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { setChoices } from "../../../study/store";
import type { Job } from "../../../study/use-analysis";
import { CorrelationMatrix, correlationTable, GREY_CELLS, type Correlated } from "./CorrelationMatrix";
import { rankFormat, useRankingCaption, votingMethods } from "./wording";

const MOST_DISPUTED = 5;

function correlated({ methods, rankCorrelations: { values, chance } }: Rankings): Correlated {
  const ranks = (_: unknown, method: number): boolean => methods[method].count > 0;
  const among = (matrix: number[][]): number[][] => matrix.filter(ranks).map((row) => row.filter(ranks));
  const items = methods.filter(ranks).map(({ id, name }) => ({ id: `method:${id}`, label: name }));
  return { items, values: among(values), chance: among(chance) };
}

export function RankCorrelations({ job }: { job: Job<Rankings> }): ReactElement {
  return (
    <Figure<Rankings>
      title="Rank correlations between the methods"
      job={job}
      caption={useRankingCaption()}
      table={(rankings) => correlationTable(correlated(rankings))}
      notes={() => [GREY_CELLS, "The methods read the same prices, so their agreement is no independent confirmation."]}
      height={420}
    >
      {(rankings) =>
        votingMethods(rankings).length > 1 ? (
          <CorrelationMatrix legend="Spearman's rank correlation" {...correlated(rankings)} />
        ) : null
      }
    </Figure>
  );
}

export function Disagreements({ job }: { job: Job<Rankings> }): ReactElement {
  const banks = useBanks();
  return (
    <Figure<Rankings>
      title="Banks on which the methods disagree most"
      job={job}
      caption={useRankingCaption()}
      table={({ disagreements, series, consensus, methods }) => {
        const disputed = disagreements.slice(0, MOST_DISPUTED);
        return {
          columns: [
            { label: "Bank" },
            { label: "Rank", format: rankFormat },
            { label: "Spread", format: fixed(1) },
            { label: "Highest rank", format: rankFormat },
            { label: "Highest under" },
            { label: "Lowest rank", format: rankFormat },
            { label: "Lowest under" },
          ],
          rows: disputed.map(({ series: bank, spread, highest, lowest }) => [
            ...[banks.name(bank), consensus.rank[series.indexOf(bank)], spread],
            ...[highest, lowest].flatMap((vote) => [
              vote.rank,
              methods.find(({ id }) => id === vote.method)?.name ?? "",
            ]),
          ]),
          ids: disputed.map((entry) => entry.series),
        };
      }}
      notes={({ disagreements }) => [
        disagreements.length === 0
          ? "No two methods rank a bank differently."
          : `Spread is the standard deviation of a bank's standings; random rankings would give about ${fixed(0)(RANDOM_SPREAD)}.`,
      ]}
      onPickRow={(row, { disagreements }) => {
        setChoices({ picked: disagreements[row].series });
        showView("profile");
      }}
    />
  );
}
