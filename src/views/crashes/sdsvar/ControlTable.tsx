import type { ReactElement } from "react";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import { STATE_NAMES, statesCaption, type StatesResult } from "./captions";
import { coefficientCells, coefficientColumns } from "./links";
import { useIndices } from "./use-indices";

export function ControlTable({ job }: { job: Job<StatesResult> }): ReactElement {
  const banks = useBanks();
  const indicesOf = useIndices();
  return (
    <Figure
      title="The control variables"
      job={job}
      caption={statesCaption}
      table={(result) => ({
        columns: [{ label: "Control" }, { label: "Receiver" }, { label: "State" }, ...coefficientColumns("Slope")],
        rows: result.controls.flatMap((control, at) =>
          indicesOf(result).flatMap(({ label }, receiver) =>
            result.states.map(({ controls }, state) => [
              ...[banks.name(control), label, STATE_NAMES[state]],
              ...coefficientCells(controls[receiver][at]),
            ]),
          ),
        ),
      })}
      notes={() => ["Points of the receiver's value at risk for each point of the control's."]}
      height={120}
    />
  );
}
