import { useEffect, useState, type ReactElement } from "react";
import { forget, savedStudies, type SavedStudy } from "../../study/saved";
import { openOutline } from "../../study/session";
import { closeLoadDialog } from "./load-store";

export function SavedTab(): ReactElement {
  const [studies, setStudies] = useState<SavedStudy[] | "unavailable">();
  const refresh = (): void => void savedStudies().then(setStudies, () => setStudies("unavailable"));
  useEffect(refresh, []);
  if (studies === "unavailable")
    return (
      <p className="notice warning">
        This browser's storage is not available. Keep your work as a study file, from Share.
      </p>
    );
  return (
    <div className="stack">
      <p className="hint">
        {studies?.length === 0 ? "Nothing is saved yet. " : ""}Each tab's study is kept in this browser as you work,
        until you forget it.
      </p>
      {studies?.map(({ id, savedAt, outline, fault }) => {
        const name = outline ? outline.choices.title || outline.source.label : "A study that cannot be opened";
        return (
          <div key={id} className="row" role="group" aria-label={name}>
            <strong>{name}</strong>
            <span className="hint">
              {fault ?? new Date(savedAt).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" })}
            </span>
            <span className="spacer" />
            {outline && (
              <button type="button" onClick={() => void openOutline(outline).then(closeLoadDialog)}>
                Open
              </button>
            )}
            <button type="button" onClick={() => void forget(id).finally(refresh)}>
              Forget
            </button>
          </div>
        );
      })}
    </div>
  );
}
