import type { ReactElement, ReactNode } from "react";
import type { Item } from "../../../charts/highlight";
import { useBanks, type Banks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import { amountFormat } from "../amounts";
import { bankMoves, MovesLegend, movesTable, ScenarioBars, type Move, type Unit } from "./ScenarioBars";
import { scenarioCaption, shocksInWords, type Scenario } from "./wording";

interface Props {
  job: Job<Scenario>;
  unit: Unit;
}

function moneyNote({ totalLoss, others, order, series }: Scenario): string[] {
  if (totalLoss === undefined || !others.loss) return [];
  const amount = (loss: number): string => `${loss < 0 ? "gain" : "lose"} ${amountFormat([loss])(Math.abs(loss))}`;
  const whole = order.length < series.length ? `; with the shocked ones, all ${amount(totalLoss)}` : "";
  return [`Together these banks ${amount(others.loss.expected)} of market value, in the caps' units${whole}.`];
}

export function BankMoves({ job, unit, controls }: Props & { controls: ReactNode }): ReactElement {
  const banks = useBanks();
  return (
    <Figure
      title="Each bank's likely move"
      {...{ job, controls }}
      caption={(result) => scenarioCaption(result, banks.name)}
      table={(result) => movesTable(bankMoves(result, unit, banks), unit, "Bank")}
      warnings={({ warnings }) => warnings}
      notes={moneyNote}
      height={460}
    >
      {(result) => {
        const moves = bankMoves(result, unit, banks);
        return (
          <>
            <ScenarioBars label="Each bank's expected move and its range" {...{ moves, unit }} />
            <MovesLegend {...{ moves, banks }} />
          </>
        );
      }}
    </Figure>
  );
}

function groupMoves({ groups = [], others }: Scenario, unit: Unit, banks: Banks): Move[] {
  const moveOf = (item: Item, { expected, low, high, tied, loss }: Scenario["others"]): Move[] => {
    if (unit === "percent") return [{ item, tied, expected: 100 * expected, low: 100 * low, high: 100 * high }];
    return loss ? [{ item, tied, expected: -loss.expected, low: -loss.high, high: -loss.low }] : [];
  };
  return [
    ...groups.flatMap((group) => moveOf(banks.groupItem(group.name), group)).sort((a, b) => a.expected - b.expected),
    ...moveOf({ id: "group:", label: "All" }, others),
  ];
}

export function GroupMoves({ job, unit }: Props): ReactElement {
  const banks = useBanks();
  return (
    <Figure
      title="By group"
      job={job}
      caption={(result) =>
        `If ${shocksInWords(result, banks.name)} · the ${unit === "money" ? "sum" : "mean"} of the banks that are not shocked`
      }
      table={(result) => movesTable(groupMoves(result, unit, banks), unit, "Group")}
      height={120}
    >
      {(result) => (
        <ScenarioBars
          label="Each group's expected move and its range"
          moves={groupMoves(result, unit, banks)}
          unit={unit}
        />
      )}
    </Figure>
  );
}
