import { useEffect, useState, type ReactElement } from "react";
import { flagName } from "../../engine/settings/parse";
import { counted, listInWords } from "../../engine/words";
import { ownRecord } from "../../study/autosave";
import { forget, savedStudies, type SavedStudy } from "../../study/saved";
import { forgetStudy, openOutline } from "../../study/session";
import type { Choices } from "../../study/study";
import { captionOf } from "../wording";
import { closeLoadDialog } from "./load-store";
import "./tabs.css";

const LONGEST_EXCERPT = 90;

interface Store {
  studies: SavedStudy[];
  /** The id of the one that this tab is working on. */
  own?: string;
  /** Whether the browser has agreed to keep it. */
  kept: boolean;
}

async function readStore(): Promise<Store> {
  const own = await ownRecord();
  return { own, studies: await savedStudies(), kept: (await navigator.storage?.persisted?.()) ?? false };
}

/** What sets one study apart from another of the same data. */
function particulars({ period, periods, events = [], shared, settings, notes }: Choices): string {
  const changed = [...Object.values(settings), shared]
    .flatMap((values) => Object.entries(values))
    .filter(([key]) => key !== "defaults")
    .map(([key, value]) =>
      key === "series" && Array.isArray(value)
        ? `${value.length} series chosen`
        : `${flagName(key).replaceAll("-", " ")} ${String(value)}`,
    );
  return captionOf(
    period ?? (periods.length > 0 && counted(periods.length, "period")),
    events.length > 0 && counted(events.length, "event"),
    listInWords([...new Set(changed)]),
    notes && `“${notes.slice(0, LONGEST_EXCERPT)}${notes.length > LONGEST_EXCERPT ? "…" : ""}”`,
  );
}

export function SavedTab(): ReactElement {
  const [store, setStore] = useState<Store | "unavailable">();
  const refresh = (): void => void readStore().then(setStore, () => setStore("unavailable"));
  useEffect(refresh, []);
  if (store === "unavailable")
    return (
      <p className="notice warning">
        This browser's storage is not available. Keep your work as a study file, from Share.
      </p>
    );
  return (
    <div className="stack">
      <p className="hint">
        {store?.studies.length === 0 && "Nothing is saved yet. "}
        {`Studies are saved in this browser, for ${location.host}, as you work. `}
        {store?.kept ? "It has agreed to keep them, but " : "It may clear them when it is short of room, and "}
        Safari may clear them after a week without a visit. Keep what matters as a study file, from Share.
      </p>
      {store?.studies.map(({ id, savedAt, outline, extent, fault }) => {
        const name = outline ? outline.choices.title || outline.source.label : "A study that cannot be opened";
        const saved = new Date(savedAt).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "medium" });
        const isOwn = id === store.own;
        return (
          <div key={id} className="row saved-study" role="group" aria-label={name}>
            <div>
              <strong>{name}</strong> {isOwn && <span className="hint">(open in this tab)</span>}
              <p className="hint">
                {fault ?? captionOf(saved, outline?.choices.title && outline.source.label, extent)}
              </p>
              {outline && <p className="hint">{particulars(outline.choices)}</p>}
            </div>
            {outline && !isOwn && (
              <button type="button" onClick={() => void openOutline(outline).then(closeLoadDialog)}>
                Open
              </button>
            )}
            <button type="button" onClick={() => void (isOwn ? forgetStudy() : forget(id)).finally(refresh)}>
              Forget
            </button>
          </div>
        );
      })}
    </div>
  );
}
