import { expect, test } from "vitest";
import { whilePrinting } from "../printing";
import { textWidth } from "../text";
import { clustersOf } from "./clusters";
import { linksOfMatrix, nodeDiameter, type NetworkNode } from "./graph";
import { mergeGroups, startingDetail } from "./groups";
import { placeNodes } from "./placement";

const nodesOf = (count: number, groups: number): NetworkNode[] =>
  Array.from({ length: count }, (_, at) => ({
    ...{ id: `n${at}`, label: `A bank with a long name ${at}`, fill: "red", size: 1 },
    ...{ group: `G${at % groups}`, colour: "blue" },
  }));
const linksOf = (nodes: NetworkNode[], weight: (row: number, column: number) => number) =>
  linksOfMatrix(
    nodes.map(({ id }) => id),
    nodes.map((_, row) => nodes.map((_, column) => weight(row, column))),
  );

test("large and dense graphs start merged, or thinned where there are only two groups", () => {
  const start = (count: number, groups: number, dense: boolean) => {
    const nodes = nodesOf(count, groups);
    const { merged, thinned } = startingDetail(
      nodes,
      linksOf(nodes, (row) => Number(dense || row === 0)),
    );
    return [merged.length, thinned];
  };
  expect([
    start(96, 4, false),
    start(25, 3, true),
    start(25, 2, true),
    start(25, 3, false),
    start(10, 3, true),
  ]).toEqual([
    [4, false],
    [3, true],
    [0, true],
    [0, false],
    [0, false],
  ]);
});

test("merged links count those that they stand for, and a picked bank stays apart", () => {
  const nodes = nodesOf(6, 2);
  const links = linksOf(nodes, (row, column) => Number(row > column) * 0.3);
  const weights = (directed: boolean, apart?: string) =>
    Object.fromEntries(
      mergeGroups({ nodes, links, directed }, ["G0", "G1"], apart).links.map((link) => [
        `${link.source}>${link.target}`,
        link.weight,
      ]),
    );
  expect(weights(true)).toEqual({ "group:G0>group:G1": 6, "group:G1>group:G0": 3 });
  expect(weights(false)).toEqual({ "group:G0>group:G1": 9 });
  expect(weights(true, "n0")).toEqual({
    "n0>group:G0": 2,
    "n0>group:G1": 3,
    "group:G0>group:G1": 3,
    "group:G1>group:G0": 3,
  });
});

test("clusters recover planted blocks", () => {
  const nodes = nodesOf(20, 4);
  const links = linksOf(nodes, (row, column) => (row % 4 === column % 4 ? 5 : 1) + ((row * 7 + column) % 5) / 10);
  const found = clustersOf(
    nodes.map(({ id }) => id),
    links,
  ).map((ids) => ids.map((id) => Number(id.slice(1)) % 4).join(""));
  expect(found.sort()).toEqual(["00000", "11111", "22222", "33333"]);
});

test("a node's area is in proportion to its size", () => {
  const placement = placeNodes("circle", nodesOf(20, 2), [], 900);
  const [small, large] = [0.63, 0.99].map((size) => nodeDiameter({ size }, placement) ** 2);
  expect(small / large).toBeCloseTo(63 / 99, 10);
});

test.each([3, 8, 25, 96])("in print, %i whole names stay inside the drawing", (count) => {
  const nodes = nodesOf(count, 3);
  const { places, width, height, fontSize } = whilePrinting("names", () => placeNodes("circle", nodes, [], 320));
  for (const { id, label } of nodes) {
    const place = places.get(id)!;
    expect(place.label).toBe(label);
    const half = textWidth(label, fontSize) / 2;
    for (const end of [-half, half]) {
      const [x, y] = [
        place.x + place.labelX + end * Math.cos(place.labelAngle),
        place.y + place.labelY + end * Math.sin(place.labelAngle),
      ];
      expect(Math.min(x, width - x, y, height - y)).toBeGreaterThanOrEqual(0);
    }
  }
});
