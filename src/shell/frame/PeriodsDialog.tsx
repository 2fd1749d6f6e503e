import { useState, type ReactElement } from "react";
import { isoFromDay } from "../../engine/data/dates";
import { same } from "../../study/link";
import { dismiss, notify } from "../../study/notices";
import { BETHLENDI_PERIODS, CRISIS_PERIODS } from "../../study/presets";
import { currentStudy, setChoices, useStudy } from "../../study/store";
import type { NamedPeriod } from "../../study/study";
import { Dialog } from "../controls/Dialog";
import { faultOfDraft, settledPeriods, unusedPeriodName, type DraftPeriod } from "./periods";

const PARTS = { name: "Name", from: "From", to: "To" } as const;

/** Edits a draft, which is applied when the dialog closes, so that a period changes whole or not at all. */
export default function PeriodsDialog({ onClose }: { onClose(): void }): ReactElement {
  const [drafts, setDrafts] = useState<DraftPeriod[]>(() =>
    currentStudy().choices.periods.map((period) => ({ ...period, original: period })),
  );
  const [typingIn, setTypingIn] = useState<number>();
  const days = useStudy((study) => study.data.panel.dates);
  const [from, to] = [isoFromDay(days[0]), isoFromDay(days[days.length - 1])];
  const close = (): void => {
    const { choices } = currentStudy();
    const { periods, period, refusals } = settledPeriods(drafts, choices.period);
    if (!same(periods, choices.periods)) setChoices({ periods, period });
    if (refusals.length > 0) notify({ topic: "periods", tone: "warning", text: refusals.join(" ") });
    else dismiss("periods");
    onClose();
  };
  const addKnown = (period: NamedPeriod): void => {
    const namesake = drafts.find(({ name }) => name === period.name);
    const others = drafts.filter((draft) => draft !== namesake);
    setDrafts([...others, { ...namesake, ...period }].sort((a, b) => a.from.localeCompare(b.from)));
  };
  return (
    <Dialog title="Periods" onClose={close}>
      <p className="hint">{`The data run from ${from} to ${to}. Both ends of a period are included.`}</p>
      {drafts.length > 0 && (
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
              {drafts.map((draft, index) => {
                const fault = faultOfDraft(drafts, index);
                return (
                  <tr key={index}>
                    {(["name", "from", "to"] as const).map((part) => (
                      <td key={part}>
                        <input
                          aria-label={`${PARTS[part]} of period ${index + 1}`}
                          value={draft[part]}
                          onChange={({ target }) => {
                            setTypingIn(index);
                            setDrafts(drafts.with(index, { ...draft, [part]: target.value }));
                          }}
                          onBlur={() => setTypingIn(undefined)}
                          onKeyDown={({ key }) => key === "Enter" && setTypingIn(undefined)}
                        />
                      </td>
                    ))}
                    <td>
                      <button
                        type="button"
                        aria-label={`Remove ${draft.name}`}
                        onClick={() => setDrafts(drafts.toSpliced(index, 1))}
                      >
                        Remove
                      </button>
                      {fault && typingIn !== index && (
                        <span className="fault" role="alert">
                          {fault}
                        </span>
                      )}
                      {!fault && (draft.to < from || draft.from > to) && (
                        <span className="fault">Outside the data</span>
                      )}
                    </td>
                  </tr>
                );
              })}
            </tbody>
          </table>
        </div>
      )}
      <p className="row">
        <button
          type="button"
          className="primary"
          onClick={() => setDrafts([...drafts, { name: unusedPeriodName(drafts), from, to }])}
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
            onClick={() => addKnown(period)}
          >
            {period.name}
          </button>
        ))}
      </p>
    </Dialog>
  );
}
