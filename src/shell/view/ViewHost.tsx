import { useEffect, useState, type ComponentType, type ReactElement } from "react";
import { useStudy } from "../../study/store";
import type { ViewEntry } from "./entry";
import { ErrorBoundary } from "./ErrorBoundary";

const loaded = new Map<ViewEntry, ComponentType>();

export async function loadView(view: ViewEntry): Promise<void> {
  loaded.set(view, (await view.load()).default);
}

/** Loads a view's code and draws it. Suspense would do the same, but holds content back for 300 ms. */
export function ViewHost({ view }: { view: ViewEntry }): ReactElement {
  const study = useStudy((whole) => whole);
  const [outcome, setOutcome] = useState<{ view: ViewEntry; failed: boolean }>();
  useEffect(() => {
    if (loaded.has(view)) return;
    loadView(view).then(
      () => setOutcome({ view, failed: false }),
      () => setOutcome({ view, failed: true }),
    );
  }, [view]);
  const View = loaded.get(view);
  if (View) {
    return (
      <ErrorBoundary resetKey={study}>
        <View />
      </ErrorBoundary>
    );
  }
  if (outcome?.view !== view || !outcome.failed) return <p aria-busy="true">Loading…</p>;
  return (
    <p className="notice problem" role="alert">
      This view could not be fetched. Check your connection and reload the page.
    </p>
  );
}
