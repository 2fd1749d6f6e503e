import type { ReactElement } from "react";
import { sdsvar, numbersInColumn, CAPS } from "../../../engine/analyses/states";
import { bankField, groupingColumns, type BankTable } from "../../../engine/data/bank-table";
import { Select, Switch } from "../../../shell/controls/inputs";
import { setSetting, Setting, SettingsForm } from "../../../shell/controls/SettingsForm";
import { useStudy } from "../../../study/store";
import { useSettings } from "../../../study/use-analysis";

const STATE_RULES: [string, string][] = [
  ["0.125,0.5,0.75", "As in the paper"],
  ["0.333,0.5,0.667", "Tertiles"],
  ["0.05,0.5,0.95", "Far tails"],
];

function holdsNumbers(table: BankTable, column: string): boolean {
  const cells = table.rows.map(([ticker]) => bankField(table, ticker, column)).filter(Boolean);
  return numbersInColumn(cells).filter(Number.isFinite).length > cells.length / 2;
}

/** One list for both ways to form groups, since a split overrules a grouping. */
function GroupChoice(): ReactElement {
  const table = useStudy((study) => study.banks);
  const hasCaps = useStudy((study) => study.data.caps !== undefined);
  const { groupBy, splitBy } = useSettings(sdsvar);
  const columns = groupingColumns(table);
  const numeric = columns.filter((column) => holdsNumbers(table, column));
  const options: [string, string][] = [
    ["group:", "Each bank alone"],
    ...columns.map((column): [string, string] => [`group:${column}`, `By ${column}`]),
    ...numeric.map((column): [string, string] => [`split:${column}`, `Split by ${column}`]),
  ];
  if (hasCaps && !numeric.includes(CAPS)) options.push([`split:${CAPS}`, "Split by market cap"]);
  const choose = (choice: string): void => {
    const column = choice.slice(choice.indexOf(":") + 1) || undefined;
    const splits = choice.startsWith("split:");
    // Cut-offs are in the units of the number that they were typed for.
    setSetting(sdsvar, "cutoffs", undefined);
    setSetting(sdsvar, "splitBy", splits ? column : undefined);
    if (!splits) setSetting(sdsvar, "groupBy", column);
  };
  return (
    <Select
      label="Groups"
      help="A column of the bank table, or a number to split at quantiles or cut-offs."
      value={splitBy ? `split:${splitBy}` : `group:${groupBy ?? ""}`}
      options={options}
      onChange={choose}
    />
  );
}

export function StateSettings(): ReactElement {
  const { splitBy, cutoffs, quantiles, stages, withControls } = useSettings(sdsvar);
  const rule = quantiles.join();
  return (
    <div className="form">
      <GroupChoice />
      {splitBy && !cutoffs && <Setting analysis={sdsvar} name="splitQuantiles" />}
      {splitBy && <Setting analysis={sdsvar} name="cutoffs" />}
      <Select
        label="States"
        value={rule}
        options={STATE_RULES.some(([known]) => known === rule) ? STATE_RULES : [...STATE_RULES, [rule, "As typed"]]}
        onChange={(next) => setSetting(sdsvar, "quantiles", next.split(",").map(Number))}
      />
      <Setting analysis={sdsvar} name="quantiles" />
      <Select
        label="Stages"
        value={String(stages)}
        options={{ 1: "One", 2: "Two" }}
        onChange={(next) => setSetting(sdsvar, "stages", Number(next))}
      />
      <Switch
        label="Control variables"
        help="Adds the value at risk of other series, such as the market, to allow for what hits every group."
        value={withControls !== "none"}
        onChange={(isOn) => setSetting(sdsvar, "withControls", isOn ? "all" : undefined)}
      />
      {withControls !== "none" && (
        <>
          <p className="hint">To allow for what hits every group, tick it here: the market, say.</p>
          <Setting analysis={sdsvar} name="controls" />
        </>
      )}
      <SettingsForm
        analysis={sdsvar}
        hide={["groupBy", "splitBy", "splitQuantiles", "cutoffs", "quantiles", "stages", "transform", "withControls"]}
      />
    </div>
  );
}
