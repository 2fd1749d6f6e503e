import { numberFormat } from "../../../charts/format";
import type { granger, LinkRule, LinkSettings } from "../../../engine/analyses/fragility";
import { listInWords } from "../../../engine/words";
import type { Banks } from "../../../shell/use-banks";
import { captionOf } from "../../../shell/wording";
import type { ResultOf } from "../../../study/use-analysis";

export type Granger = ResultOf<typeof granger>;

const TESTS = { robust: "robust (HC3)", t: "t", normal: "normal" };
const CORRECTED = { none: "", fdr: ", false discovery rate", bonferroni: ", Bonferroni" };

export function testCaption({ settings, controls }: { settings: LinkRule; controls: string[] }, banks: Banks): string {
  return captionOf(
    `${TESTS[settings.test]} test at ${numberFormat("~%")(settings.level)}${CORRECTED[settings.correction]}`,
    controls.length > 0 && `controlling for ${listInWords(controls.map(banks.name))}`,
  );
}

export function benchmarkCaption({ excessOver }: Pick<LinkSettings, "excessOver">, banks: Banks): string | undefined {
  return excessOver && `in excess of ${banks.name(excessOver)}`;
}
