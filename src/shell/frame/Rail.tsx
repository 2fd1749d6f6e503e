import { useEffect, useRef, type ReactElement } from "react";
import { setChoices } from "../../study/store";
import { useStep } from "../use-step";
import { SECTIONS, type ViewEntry } from "../view/entry";

export function showView(id: string): void {
  setChoices({ view: id });
  scrollTo(0, 0);
}

export function Rail({ views, current }: { views: ViewEntry[]; current: ViewEntry }): ReactElement {
  const sections = SECTIONS.filter((section) => views.some((view) => view.section === section));
  const { words } = useStep();
  const rail = useRef<HTMLElement>(null);
  // On a narrow screen the rail runs across, and a link may open a view that lies beyond its edge.
  useEffect(() => {
    const button = rail.current?.querySelector<HTMLElement>("[aria-current]");
    if (button)
      rail.current?.scrollTo({ left: button.offsetLeft - (rail.current.clientWidth - button.offsetWidth) / 2 });
  }, [current]);
  return (
    <nav ref={rail} className="rail" aria-label="Views">
      {sections.map((section) => (
        <div key={section}>
          <p className="rail-section">{section}</p>
          {views
            .filter((view) => view.section === section)
            .map((view) => (
              <button
                key={view.id}
                type="button"
                data-view={view.id}
                aria-current={view === current ? "page" : undefined}
                onClick={() => showView(view.id)}
              >
                <span className="rail-title">{words(view.title)}</span>{" "}
                <span className="rail-question">{words(view.question)}</span>
              </button>
            ))}
        </div>
      ))}
    </nav>
  );
}
