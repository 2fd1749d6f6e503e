import type { Neighbours } from "./links";

/** Directed, unnormalised betweenness by Brandes (2001), and the longest finite shortest path met on the way. */
export function shortestPaths(receivers: Neighbours): { betweenness: number[]; maxPath: number } {
  const betweenness = receivers.map(() => 0);
  let maxPath = 0;
  for (let origin = 0; origin < receivers.length; origin++) {
    const distance = new Int32Array(receivers.length).fill(-1);
    const pathCount = new Float64Array(receivers.length);
    distance[origin] = 0;
    pathCount[origin] = 1;
    const nearestFirst = [origin];
    for (const node of nearestFirst) {
      for (const next of receivers[node]) {
        if (distance[next] < 0) {
          distance[next] = distance[node] + 1;
          nearestFirst.push(next);
        }
        if (distance[next] === distance[node] + 1) pathCount[next] += pathCount[node];
      }
      maxPath = Math.max(maxPath, distance[node]);
    }
    const dependency = new Float64Array(receivers.length);
    for (const node of nearestFirst.slice(1).reverse()) {
      for (const next of receivers[node]) {
        if (distance[next] === distance[node] + 1) {
          dependency[node] += (pathCount[node] / pathCount[next]) * (1 + dependency[next]);
        }
      }
      betweenness[node] += dependency[node];
    }
  }
  return { betweenness, maxPath };
}
