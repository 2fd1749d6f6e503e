import type { ReactElement } from "react";
import { dateInWords, shareAsPercent, whole } from "../../../charts/format";
import { listInWords } from "../../../engine/words";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import { movePercent, sourceName, type Scenario } from "./wording";

const share = shareAsPercent(0);
const capitalised = (text: string): string => text.replace(/^the/, "The");

export function SimilarDays({ job }: { job: Job<Scenario> }): ReactElement {
  const banks = useBanks();
  return (
    <Figure
      title="The most similar past days"
      job={job}
      caption={() => "What really happened, the nearest first"}
      table={({ shocks, similar, order, series }) => ({
        columns: [
          { label: "Date" },
          ...shocks.map((shock) => ({ label: capitalised(sourceName(shock.series, banks.name)), format: movePercent })),
          { label: order.length < series.length ? "Other banks, mean" : "Banks, mean", format: movePercent },
          { label: "Worst" },
          { label: "Its move", format: movePercent },
        ],
        rows: similar.map(({ date, moves, mean, others: [worst] }) => [
          ...[dateInWords(date), ...moves.map((move) => 100 * move), 100 * mean],
          ...[banks.name(worst.series), 100 * worst.move],
        ]),
      })}
      empty="No past day went this way."
      height={170}
    />
  );
}

type Score = NonNullable<NonNullable<Scenario["record"]>["own"]>;

function scoresOf({ record, shocks }: Scenario, nameOf: (ticker: string) => string): [string, Omit<Score, "share">][] {
  const { own, falls = [] } = record ?? {};
  const shocked = capitalised(
    listInWords(
      shocks.map(({ series }) => sourceName(series, nameOf)),
      2,
    ),
  );
  return [
    ...(own ? [[`${shocked}: worst ${share(own.share)}`, own] as [string, Score]] : []),
    ...falls.map((score): [string, Omit<Score, "share">] => [`Any bank fell over ${share(-score.fall)}`, score]),
  ];
}

const VERDICTS = {
  "as stated": "About right",
  "too narrow": "Too narrow",
  "too wide": "Too wide",
  "too few": "Too rarely tried",
};

export function RangeRecord({ job }: { job: Job<Scenario> }): ReactElement {
  const banks = useBanks();
  return (
    <Figure
      title="How often such ranges held"
      job={job}
      caption={({ end }) =>
        `This study's past to ${dateInWords(end)}, fitted to the day before each time · 80% is the aim`
      }
      table={(result) => ({
        columns: [
          { label: "When" },
          { label: "Times", format: whole },
          { label: "Held", format: share, help: "The share of the other banks' moves that lay within their range" },
          { label: "Error cut", format: share, help: "How much less the expected move erred than guessing no move" },
          { label: "The ranges were" },
        ],
        rows: scoresOf(result, banks.name).map(([when, { occasions, held, errorCut, verdict }]) => [
          ...[when, occasions, held, errorCut, VERDICTS[verdict]],
        ]),
      })}
      notes={() => [
        "The error cut is against guessing no move; below zero, that guess did better. New data only add occasions, and may change which are the worst.",
      ]}
      empty="The past is too short to check the ranges: that needs falls after the first 250 days."
      height={150}
    />
  );
}
