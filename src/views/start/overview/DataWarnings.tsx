import type { ReactElement } from "react";
import type { CheckResult } from "../../../engine/analyses/data";
import { counted } from "../../../engine/words";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import { ViewLink } from "./ViewLink";

export function DataWarnings({ job }: { job: Job<CheckResult> }): ReactElement {
  const banks = useBanks();
  return (
    <Figure
      title="Data warnings"
      job={job}
      caption={({ series }) => `${counted(series.length, "series", "series")} checked over all their dates`}
      table={({ flags }) => {
        const flagged = [...new Set(flags.map(({ series }) => series))];
        return {
          columns: [{ label: "Series" }, { label: "What looks wrong" }],
          rows: flagged.map((series) => [
            series === undefined ? "All" : banks.name(series),
            flags
              .flatMap((flag) =>
                flag.series === series ? flag.message.replace(/^./, (letter) => letter.toUpperCase()) : [],
              )
              .join(" "),
          ]),
          ids: flagged,
        };
      }}
      notes={() => [
        "A crash looks like an error too, so nothing has been changed. One wrong price can dominate every window that holds it.",
      ]}
      controls={<ViewLink view="data">Inspect the data</ViewLink>}
    />
  );
}
