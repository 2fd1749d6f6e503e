import type { ReactElement } from "react";
import { fixed, shareAsPercent, significant, whole } from "../../../charts/format";
import type { Group } from "../../../engine/analyses/states";
import { listInWords } from "../../../engine/words";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { captionOf, datesInWords } from "../../../shell/wording";
import type { Job } from "../../../study/use-analysis";
import type { StatesResult } from "./captions";
import { weightingInWords } from "./IndexLevels";
import { useIndices } from "./use-indices";

function rangeInWords({ range }: Group): string {
  if (!range) return "";
  const [low, high] = range.map((end) => (Number.isNaN(end) ? "" : significant(end)));
  return ` (${[low && `above ${low}`, high && `up to ${high}`].filter(Boolean).join(", ")})`;
}

export function GroupTable({ job }: { job: Job<StatesResult> }): ReactElement {
  const banks = useBanks();
  const indicesOf = useIndices();
  return (
    <Figure
      title="The groups and their GARCH fits"
      job={job}
      caption={(result) => captionOf(datesInWords(result.start, result.end), weightingInWords(result))}
      table={(result) => {
        const items = indicesOf(result);
        const places = result.groups.map(({ name }) => result.series.indexOf(name));
        return {
          columns: [
            { label: "Group" },
            { label: "Banks", format: whole },
            ...["α", "β"].map((label) => ({ label, format: fixed(3) })),
            { label: "Fit" },
            { label: "Breaches", format: shareAsPercent(2) },
            { label: "Members" },
          ],
          rows: result.groups.map((group, at) => {
            const place = places[at];
            const { alpha = NaN, beta = NaN, converged } = result.garch[place] ?? {};
            const absence = group.members.length > 0 ? "Too few dates" : "No index";
            return [
              (items[place]?.label ?? banks.name(group.name)) + rangeInWords(group),
              ...[group.members.length, alpha, beta],
              place < 0 ? absence : converged ? "Converged" : "Did not converge",
              result.breaches[place]?.share ?? NaN,
              listInWords(group.members.map(banks.name), Infinity) || "None",
            ];
          }),
          ids: places.map((place) => items[place]?.id),
        };
      }}
      notes={() => [
        "α is how much of a day's squared shock enters the next variance, and β how much of a variance lasts.",
      ]}
      height={120}
    />
  );
}
