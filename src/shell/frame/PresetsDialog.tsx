import type { ReactElement } from "react";
import { withPreset, type Preset } from "../../study/presets";
import { changeChoices } from "../../study/store";
import { Dialog } from "../controls/Dialog";

export default function PresetsDialog({ presets, onClose }: { presets: Preset[]; onClose(): void }): ReactElement {
  const apply = (preset: Preset): void => {
    changeChoices((choices) => withPreset(choices, preset));
    onClose();
  };
  return (
    <Dialog title="Presets" onClose={onClose}>
      <p className="hint">
        Each applies a paper's set-up to the data that you have open. The browser's Back button undoes it.
      </p>
      <div className="cards">
        {presets.map((preset) => (
          <button key={preset.name} type="button" onClick={() => apply(preset)}>
            <strong>{preset.name}</strong> <span>{preset.summary}</span>
          </button>
        ))}
      </div>
    </Dialog>
  );
}
