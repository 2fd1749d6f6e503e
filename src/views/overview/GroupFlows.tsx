import type { ReactElement } from "react";
import { fixed, percent } from "../../charts/format";
import { Ranking } from "../../charts/Ranking";
import { useBanks } from "../../shell/use-banks";
import { Figure } from "../../shell/view/Figure";
import { periodCaption } from "../../shell/wording";
import type { Job } from "../../study/use-analysis";
import type { Connectedness } from "../connectedness/period-runs";
import type { GroupFlow } from "./readings";
import { ViewLink } from "./ViewLink";

const MOST_FLOWS = 12;

export function GroupFlows({ job, flows }: { job: Job<Connectedness>; flows: GroupFlow[] }): ReactElement {
  const banks = useBanks();
  return (
    <Figure<Connectedness>
      title="Flow between groups"
      job={job}
      caption={periodCaption}
      table={() => ({
        columns: [
          { label: "From" },
          { label: "To" },
          ...["From one bank, %", "From the whole group, %"].map((label) => ({ label, format: fixed(2) })),
        ],
        rows: flows.map(({ source, receiver, perBank, share }) => [source, receiver, perBank, share]),
      })}
      notes={({ noiseFloor, series }) => [
        "Each flow is per sending bank, so that a large group does not lead by its size.",
        ...(noiseFloor
          ? [`Unrelated banks would give about ${percent(2)(noiseFloor.mean / (series.length - 1))}.`]
          : []),
        ...(flows.length > MOST_FLOWS ? [`The ${MOST_FLOWS} strongest of ${flows.length} are drawn.`] : []),
      ]}
      controls={<ViewLink view="network">See the network</ViewLink>}
    >
      {() => (
        <Ranking
          label="Spillover from each group to each other"
          bars={flows.slice(0, MOST_FLOWS).map(({ source, receiver, perBank, share }) => ({
            ...{
              id: `group:${source}`,
              label: source === receiver ? `Within ${source}` : `${source} → ${receiver}`,
              value: perBank,
              fill: banks.groupColour(source),
            },
            description: `The average bank in ${receiver} gets ${percent(2)(perBank)} of its variance from each bank in ${source}, ${percent(1)(share)} in all`,
          }))}
          format={percent(2)}
          axisLabel="Share of a receiver's variance from one sender, %"
        />
      )}
    </Figure>
  );
}
