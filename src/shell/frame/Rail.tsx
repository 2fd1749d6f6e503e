import type { ReactElement } from "react";
import { setChoices } from "../../study/store";
import { SECTIONS, type ViewEntry } from "../view/entry";

export function showView(id: string): void {
  setChoices({ view: id });
  scrollTo(0, 0);
}

export function Rail({ views, current }: { views: ViewEntry[]; current: ViewEntry }): ReactElement {
  const sections = SECTIONS.filter((section) => views.some((view) => view.section === section));
  return (
    <nav className="rail" aria-label="Views">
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
                <span className="rail-title">{view.title}</span> <span className="rail-question">{view.question}</span>
              </button>
            ))}
        </div>
      ))}
    </nav>
  );
}
