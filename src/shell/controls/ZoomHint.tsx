import type { ReactElement } from "react";
import type { ViewDates } from "../use-dates";

/** Tells how to zoom, and undoes it. `click` says what a click on a date does. */
export function ZoomHint({ dates, click }: { dates: ViewDates; click?: string }): ReactElement {
  return (
    <span className="hint">
      Drag to zoom{click && `, click ${click}`}; by keyboard, + and −{click && " and the arrows"}.{" "}
      {dates.resetZoom && (
        <button type="button" className="link" onClick={dates.resetZoom}>
          Reset the zoom
        </button>
      )}
    </span>
  );
}
