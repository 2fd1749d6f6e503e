import type { ReactElement } from "react";
import { listInWords } from "../../engine/words";
import { same } from "../../study/link";
import { withPreset, type Preset } from "../../study/presets";
import { changeChoices } from "../../study/store";
import { announceChange } from "../../study/undo";
import { Dialog } from "../controls/Dialog";
import { usePeriods } from "../use-dates";

export default function PresetsDialog({ presets, onClose }: { presets: Preset[]; onClose(): void }): ReactElement {
  const periods = usePeriods();
  const replacedBy = ({ periods: own = periods }: Preset): string =>
    listInWords(
      periods.filter((period) => !own.some((kept) => same(kept, period))).map(({ name }) => name),
      4,
    );
  const apply = (preset: Preset): void => {
    const replaced = replacedBy(preset);
    announceChange(`Applied "${preset.name}".${replaced && ` Its periods replaced ${replaced}.`}`, () =>
      changeChoices((choices) => withPreset(choices, preset)),
    );
    onClose();
  };
  return (
    <Dialog title="Presets" onClose={onClose}>
      <p className="hint">Each applies a paper's set-up to the data that you have open. Undo takes it back.</p>
      <div className="cards">
        {presets.map((preset) => (
          <button key={preset.name} type="button" onClick={() => apply(preset)}>
            <strong>{preset.name}</strong> <span>{preset.summary}</span>{" "}
            {replacedBy(preset) && <span>Replaces your periods.</span>}
          </button>
        ))}
      </div>
    </Dialog>
  );
}
