import type { ReactElement } from "react";
import { isoFromDay } from "../../engine/data/dates";
import { BETHLENDI_PERIODS, CRISIS_PERIODS } from "../../study/presets";
import { changeChoices, setChoices, useStudy } from "../../study/store";
import type { NamedPeriod } from "../../study/study";
import { Dialog } from "../controls/Dialog";
import { DraftInput } from "../controls/inputs";
import { usePeriods } from "../use-dates";
import { addPeriods, faultOfPeriod, unusedPeriodName } from "./periods";

const PARTS = { name: "Name", from: "From", to: "To" } as const;

export default function PeriodsDialog({ onClose }: { onClose(): void }): ReactElement {
  const periods = usePeriods();
  const days = useStudy((study) => study.data.panel.dates);
  const [from, to] = [isoFromDay(days[0]), isoFromDay(days[days.length - 1])];
  const edit = (index: number, changes: Partial<NamedPeriod>): string | undefined => {
    const edited = { ...periods[index], ...changes };
    const fault = faultOfPeriod(edited, periods.toSpliced(index, 1));
    if (fault) return fault;
    changeChoices((choices) => ({
      ...choices,
      periods: periods.with(index, edited),
      period: choices.period === periods[index].name ? edited.name : choices.period,
    }));
  };
  return (
    <Dialog title="Periods" onClose={onClose}>
      <p className="hint">{`The data run from ${from} to ${to}. Both ends of a period are included.`}</p>
      {periods.length > 0 && (
        <div className="scrolling">
          <table className="editor">
            <thead>
              <tr>
                {Object.values(PARTS).map((label) => (
                  <th key={label}>{label}</th>
                ))}
                <td />
              </tr>
            </thead>
            <tbody>
              {periods.map((period, index) => (
                <tr key={index}>
                  {(["name", "from", "to"] as const).map((part) => (
                    <td key={part}>
                      <DraftInput
                        name={`${PARTS[part]} of period ${index + 1}`}
                        value={period[part]}
                        onCommit={(text) => edit(index, { [part]: text.trim() })}
                      />
                    </td>
                  ))}
                  <td>
                    <button
                      type="button"
                      aria-label={`Remove ${period.name}`}
                      onClick={() => setChoices({ periods: periods.toSpliced(index, 1) })}
                    >
                      Remove
                    </button>
                    {(period.to < from || period.from > to) && <span className="fault">Outside the data</span>}
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
      <p className="row">
        <button
          type="button"
          className="primary"
          onClick={() => setChoices({ periods: [...periods, { name: unusedPeriodName(periods), from, to }] })}
        >
          Add a period
        </button>
      </p>
      <h3>From the papers</h3>
      <p className="row">
        {[...CRISIS_PERIODS, ...BETHLENDI_PERIODS].map((period) => (
          <button
            key={period.name}
            type="button"
            title={`${period.from} to ${period.to}`}
            onClick={() => addPeriods([period])}
          >
            {period.name}
          </button>
        ))}
      </p>
    </Dialog>
  );
}
