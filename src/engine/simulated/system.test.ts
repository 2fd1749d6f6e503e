import { expect, test } from "vitest";
import { simulatedSystem } from "./system";

/** FNV-1a. */
function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(16);
}

test("the simulated system is the one that existing links show, since they carry no data", () => {
  const { panel, caps, liabilities, banks } = simulatedSystem();
  const [prices, sizes, debts] = [panel, caps, liabilities].map((part) =>
    checksum([part?.dates, part?.names, ...(part?.columns ?? [])].join(";")),
  );
  expect({ prices, sizes, debts, banks: checksum(JSON.stringify(banks)) }).toEqual({
    banks: "47f32707",
    debts: "bdcb89e9",
    prices: "94e6db30",
    sizes: "7e2cf6d",
  });
});
