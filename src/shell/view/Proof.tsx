import type { ReactElement } from "react";
import { calibrationInWords } from "./calibration";

/** How often the claims of these analyses are wrong, and how often they find what is there. */
export default function Proof({ analyses }: { analyses: string[] }): ReactElement {
  const rows = calibrationInWords(analyses);
  return (
    <>
      {rows.length > 0 && <p className="panel-title">How far its claims can be trusted</p>}
      {rows.map((row) => (
        <p key={row}>{row}</p>
      ))}
    </>
  );
}
