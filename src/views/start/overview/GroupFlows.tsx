import type { ReactElement } from "react";
import { fixed, percent } from "../../../charts/format";
import { Heatmap } from "../../../charts/Heatmap";
import { Ranking } from "../../../charts/Ranking";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { periodCaption } from "../../../shell/wording";
import type { Job } from "../../../study/use-analysis";
import type { Connectedness } from "../../volatility/connectedness/period-runs";
import type { GroupFlow } from "./readings";
import { ViewLink } from "./ViewLink";

const UNIT = "Share of a receiver's variance from one sender, %";

function inWords({ source, receiver, perBank, share }: GroupFlow): string {
  return `The average bank in ${receiver} gets ${percent(2)(perBank)} of its variance from each bank in ${source}, ${percent(1)(share)} in all`;
}

function FlowBars({ flows }: { flows: GroupFlow[] }): ReactElement {
  const banks = useBanks();
  const bars = flows.map((flow) => ({
    id: `group:${flow.source}`,
    label: flow.source === flow.receiver ? `Within ${flow.source}` : `${flow.source} → ${flow.receiver}`,
    value: flow.perBank,
    fill: banks.groupColour(flow.source),
    description: inWords(flow),
  }));
  return <Ranking label="Spillover from each group to each other" bars={bars} format={percent(2)} axisLabel={UNIT} />;
}

function FlowMatrix({ names, flows }: { names: string[]; flows: GroupFlow[] }): ReactElement {
  const items = names.map((name) => ({ id: `group:${name}`, label: name }));
  const cells = names.map((to) =>
    names.map((from) => flows.find(({ source, receiver }) => source === from && receiver === to)),
  );
  // Flows within a small, close group would pale all the others.
  const strongestBetween = flows.find(({ source, receiver }) => source !== receiver)?.perBank;
  return (
    <Heatmap
      label="Spillover from each group to each other"
      rows={items}
      columns={items}
      rowTitle="Receiver"
      columnTitle="Sender"
      values={cells.map((row) => row.map((flow) => flow?.perBank ?? NaN))}
      scale={{ kind: "sequential", max: strongestBetween || 1 }}
      isMuted={(row, column) => row === column}
      format={fixed(2)}
      describe={(row, column) => {
        const flow = cells[row][column];
        return flow ? inWords(flow) : `${names[row]} has only one bank`;
      }}
      legend={UNIT}
    />
  );
}

export function GroupFlows({ job, flows }: { job: Job<Connectedness>; flows: GroupFlow[] }): ReactElement {
  const names = job.result?.groups?.names ?? [];
  const asMatrix = names.length > 2;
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
        ...(asMatrix ? ["The grey diagonal holds the flows within each group."] : []),
      ]}
      controls={<ViewLink view="network">See the network</ViewLink>}
    >
      {() => (asMatrix ? <FlowMatrix names={names} flows={flows} /> : <FlowBars flows={flows} />)}
    </Figure>
  );
}
