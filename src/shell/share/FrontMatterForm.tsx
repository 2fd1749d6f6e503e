import { useState, type ReactElement } from "react";
import { MOST_FRONT_FIGURES } from "../../study/schema";
import { changeChoices, setChoices, useStudy } from "../../study/store";
import { FRONT_VIEW, type FrontMatter } from "../../study/study";
import { Select, Switch } from "../controls/inputs";
import { TaskStatus } from "../load/TaskStatus";
import { useTask } from "../load/use-task";
import type { ViewEntry } from "../view/entry";
import { gatherView } from "./gather";

type Figure = NonNullable<FrontMatter["figures"]>[number];

const isSame = (a: Figure, b: Figure): boolean => a.view === b.view && a.title === b.title;

function change(changes: FrontMatter): void {
  changeChoices((choices) => ({ ...choices, front: { ...choices.front, ...changes } }));
}

/** What a published study opens on. */
export function FrontMatterForm({ views, onLeave }: { views: ViewEntry[]; onLeave(): void }): ReactElement {
  const { authors = "", year = "", abstract = "", figures = [] } = useStudy((study) => study.choices.front) ?? {};
  const [offered, setOffered] = useState<{ view: string; figures: Figure[] }>({ view: "", figures: [] });
  const task = useTask();
  const titleOf = (id: string): string => views.find((view) => view.id === id)?.title ?? id;
  const offer = (id: string): void => {
    const view = views.find((candidate) => candidate.id === id);
    setOffered({ view: id, figures: [] });
    if (!view) return task.cancel();
    task.run(`Computing ${view.title}…`, async (signal) => {
      const { exhibits } = await gatherView(view, signal);
      setOffered({ view: id, figures: exhibits.map(({ title }) => ({ view: id, title })) });
    });
  };
  const elsewhere = figures.filter((figure) => !offered.figures.some((other) => isSame(other, figure)));
  const toggle = (figure: Figure, on: boolean): void => {
    const others = figures.filter((other) => !isSame(other, figure));
    change({ figures: (on ? [...others, figure] : others).slice(0, MOST_FRONT_FIGURES) });
  };
  return (
    <details className="front-form">
      <summary>Front page: authors, abstract and figures</summary>
      <div className="form">
        <label className="field">
          Authors, separated by semicolons
          <input
            type="text"
            maxLength={1000}
            value={authors}
            onChange={(event) => change({ authors: event.target.value })}
          />
        </label>
        <label className="field">
          Year
          <input type="text" maxLength={20} value={year} onChange={(event) => change({ year: event.target.value })} />
        </label>
        <label className="field">
          Abstract
          <textarea
            rows={4}
            maxLength={5000}
            value={abstract}
            onChange={(event) => change({ abstract: event.target.value })}
          />
        </label>
        <Select
          label={`Choose up to ${MOST_FRONT_FIGURES} figures, from the view`}
          value={offered.view}
          options={[["", "None"], ...views.map(({ id, title }): [string, string] => [id, title])]}
          onChange={offer}
        />
        <TaskStatus task={task} />
        <div role="group" aria-label="Figures of the front page">
          {[...elsewhere, ...offered.figures].map((figure) => (
            <Switch
              key={`${figure.view}/${figure.title}`}
              label={`${titleOf(figure.view)}: ${figure.title}`}
              value={figures.some((other) => isSame(other, figure))}
              onChange={(on) => toggle(figure, on)}
            />
          ))}
        </div>
        <p>
          <button
            type="button"
            onClick={() => {
              setChoices({ view: FRONT_VIEW });
              scrollTo(0, 0);
              onLeave();
            }}
          >
            See the front page
          </button>
        </p>
      </div>
    </details>
  );
}
