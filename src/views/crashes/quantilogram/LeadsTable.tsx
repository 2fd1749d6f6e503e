import type { ReactElement } from "react";
import { fixed, whole } from "../../../charts/format";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { captionOf, periodCaption } from "../../../shell/wording";
import type { Job } from "../../../study/use-analysis";
import { smallP, type TailResult } from "./captions";
import { testedLeads } from "./links";
import type { PairChoice } from "./use-pair";

export function LeadsTable({ job, choice }: { job: Job<TailResult>; choice: PairChoice }): ReactElement {
  const banks = useBanks();
  return (
    <Figure
      title="Tested leads"
      job={job}
      caption={(result) =>
        captionOf(
          periodCaption({ ...result, transform: undefined }),
          "a crash is one of a bank's worst 5% of days for its recent volatility",
        )
      }
      table={(result) => ({
        columns: [
          { label: "Source" },
          { label: "Receiver" },
          { label: "Days later", format: whole },
          { label: "Source's crashes", short: "Crashes", format: whole },
          { label: "Receiver followed", short: "Followed", format: whole },
          { label: "Expected", format: fixed(1), help: "From other days on which as many banks crashed" },
          { label: "Adjusted p-value", short: "p", format: smallP },
        ],
        rows: testedLeads(result).map(({ about, lag, crashes, followed, expected, p }) => [
          ...[about.source, about.receiver].map(banks.name),
          ...[lag, crashes, followed, expected, p],
        ]),
      })}
      onPickRow={(row, result) => {
        const { source, receiver } = testedLeads(result)[row].about;
        choice.show({ source, target: receiver });
      }}
      notes={() => [
        "This test is the same whatever the settings. A lead is prediction, not cause: news may reach one share first.",
      ]}
      height={120}
    />
  );
}
