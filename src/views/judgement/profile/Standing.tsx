import type { ReactElement } from "react";
import { whole } from "../../../charts/format";
import { useBanks } from "../../../shell/use-banks";
import { useActivePeriod } from "../../../shell/use-dates";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import type { Ranked } from "../compare/use-sources";
import { absenceNotes, rankFormat } from "../compare/wording";
import { placesOf } from "./places";
import { RankScale } from "./RankScale";

export function Standing({ job, bank }: { job: Job<Ranked>; bank: string }): ReactElement {
  const banks = useBanks();
  const period = useActivePeriod();
  const places = job.result ? placesOf(job.result, bank).filter(({ problem }) => !problem) : [];
  return (
    <Figure<Ranked>
      title={`${banks.name(bank)}: rank on the two questions`}
      job={job}
      caption={() => period?.name ?? "Whole sample"}
      table={() => ({
        columns: [
          { label: "Method" },
          { label: "Rank", format: rankFormat },
          { label: "Banks ranked", format: whole },
          { label: "Value" },
          { label: "Median bank" },
        ],
        rows: places.map(({ label, rank, count, value, median }) => [label, rank, count, value, median]),
      })}
      notes={({ questions }) => absenceNotes(questions.vulnerable, questions.matters)}
      empty="It has no rank in this period's sample."
      height={330}
    >
      {() =>
        places.length === 0 ? null : (
          <RankScale
            label={`The rank of ${banks.name(bank)} under each method`}
            count={Math.max(...places.map(({ count }) => count))}
            rows={places.map(({ name, rank, count, isSummary }) => ({
              label: name,
              rank,
              emphasised: isSummary,
              text: `${rankFormat(rank)} of ${count}`,
            }))}
          />
        )
      }
    </Figure>
  );
}
