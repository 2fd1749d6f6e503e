import { useContext, useMemo, type ReactElement } from "react";
import { isoFromDay } from "../../engine/data/dates";
import { listInWords } from "../../engine/words";
import { useStudy } from "../../study/store";
import { extentOf } from "../../study/study";
import { useDeparture, usePublished } from "../../study/use-published";
import { captionOf } from "../wording";
import { authorsIn, citationOf } from "./citation";
import { FrontContext } from "./context";
import "./front.css";
import { FrontFigures, type Chosen } from "./FrontFigures";

export default function FrontPage(): ReactElement {
  const { views, onView } = useContext(FrontContext);
  const study = useStudy((whole) => whole);
  const [published, departs] = [usePublished(), useDeparture()];
  const { title, notes, front: { authors, year, abstract, figures } = {} } = study.choices;
  const start = views.find(({ id }) => id === published?.choices.view) ?? views[0];
  const chosen = useMemo((): Chosen[] => {
    const known = (figures ?? []).flatMap(({ view: id, title: figure }) => {
      const view = views.find((candidate) => candidate.id === id);
      return view ? { view, title: figure } : [];
    });
    return known.length > 0 ? known : [{ view: start }];
  }, [figures, views, start]);
  const { dates } = study.data.panel;
  const address = published && location.origin + location.pathname;
  const citation = citationOf(published ?? study, isoFromDay(dates[dates.length - 1]), address);
  const names = authorsIn(authors);
  return (
    <article className="front-page">
      <h1>{title || study.source.label}</h1>
      <p className="front-authors">
        {names.some((name) => name.includes(",")) ? names.join("; ") : listInWords(names, Infinity)}
      </p>
      <p className="hint">{captionOf(year, extentOf(study.data))}</p>
      {abstract && <p className="front-abstract lines">{abstract}</p>}
      <p className="row">
        <button type="button" className="primary" onClick={() => onView(start.id)}>
          Explore the study
        </button>
      </p>
      {departs && <p className="notice warning">This page shows your changes, so it may differ from the author's.</p>}
      <FrontFigures chosen={chosen} onView={onView} />
      {notes && (
        <section>
          <h2>Notes</h2>
          <p className="lines">{notes}</p>
        </section>
      )}
      <section>
        <h2>How to cite</h2>
        <p>{citation.text}</p>
        <details>
          <summary>BibTeX</summary>
          <pre>{citation.bibtex}</pre>
        </details>
      </section>
    </article>
  );
}
