import { useMemo, type ReactElement } from "react";
import { contentOf } from "../../study/link";
import { returnToAuthor, sessionStore } from "../../study/session";
import { useStudy } from "../../study/store";
import type { Study } from "../../study/study";
import { redo, undo, undoStore } from "../../study/undo";
import { openToUpdate } from "../load/load-store";

const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.userAgent);
const KEYS = IS_APPLE ? { undo: "⌘Z", redo: "⇧⌘Z" } : { undo: "Ctrl+Z", redo: "Ctrl+Y" };

/** The site's own study, while its data are the ones that are open. */
export function usePublished(): Study | undefined {
  const checksum = useStudy((study) => study.source.checksum);
  return sessionStore(({ published }) => (published?.source.checksum === checksum ? published : undefined));
}

/** Whether the reader has changed anything in the site's own study. */
export function useDeparture(): boolean {
  const [study, published] = [useStudy((whole) => whole), usePublished()];
  return useMemo(() => published !== undefined && contentOf(study) !== contentOf(published), [study, published]);
}

/** What acts on the study as a whole. */
export function StudyButtons(): ReactElement {
  const done = undoStore((state) => state.done.at(-1)?.label);
  const undone = undoStore((state) => state.undone.at(-1)?.label);
  const isFetched = useStudy((study) => study.source.feed !== undefined);
  const [published, departs] = [usePublished(), useDeparture()];
  return (
    <>
      {isFetched && !published && (
        <button type="button" onClick={openToUpdate}>
          Update prices
        </button>
      )}
      {published && departs && (
        <button type="button" onClick={() => returnToAuthor(published)}>
          Return to the author's settings
        </button>
      )}
      <button type="button" disabled={!done} title={done && `Undo ${done} (${KEYS.undo})`} onClick={undo}>
        Undo
      </button>
      <button type="button" disabled={!undone} title={undone && `Redo ${undone} (${KEYS.redo})`} onClick={redo}>
        Redo
      </button>
    </>
  );
}
