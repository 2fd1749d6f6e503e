import { memo, useState, type ReactElement } from "react";
import type { Dataset } from "../../engine/data/dataset";
import { SeriesLine } from "./SeriesLine";

const PAGE_SIZE = 48;

/** Every series that will be taken, so that one that is no price is seen before it is used. */
export const SeriesLines = memo(function SeriesLines({ dataset }: { dataset: Dataset }): ReactElement {
  const [shown, setShown] = useState(PAGE_SIZE);
  const { names, columns } = dataset.panel;
  return (
    <>
      <ul className="series-lines" aria-label="Each series">
        {names.slice(0, shown).map((name, at) => (
          <li key={name}>
            <span title={name}>{name}</span>
            <SeriesLine name={name} values={columns[at]} arePrices={dataset.values === "prices"} />
          </li>
        ))}
      </ul>
      {names.length > shown && (
        <p>
          <button type="button" className="link" onClick={() => setShown(shown + 5 * PAGE_SIZE)}>
            {`Show more series (${names.length - shown} hidden)`}
          </button>
        </p>
      )}
    </>
  );
});
