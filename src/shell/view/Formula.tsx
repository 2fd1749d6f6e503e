import katex from "katex";
import { useLayoutEffect, useRef, type ReactElement } from "react";

/** As MathML, which browsers set themselves: no fonts or style sheet to load, here or in a report. */
export default function Formula({ tex }: { tex: string }): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (box.current) katex.render(tex, box.current, { displayMode: true, output: "mathml", throwOnError: false });
  }, [tex]);
  return <div ref={box} className="formula scrolling" tabIndex={0} />;
}
