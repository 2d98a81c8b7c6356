import { type Recursion, recurse } from "./recurse.js";

/** The strongly connected components of a graph. Each comes after those that it leads to, and keeps the order of `nodes`. */
export function componentsOf<N>(nodes: readonly N[], successors: (node: N) => readonly N[]): N[][] {
  const place = new Map(nodes.map((node, i) => [node, i]));
  const predecessors = nodes.map((): number[] => []);
  const next = nodes.map((node) => successors(node).flatMap((other) => place.get(other) ?? []));
  for (const [i, others] of next.entries()) for (const j of others) predecessors[j].push(i);

  const seen = new Set<number>();
  const finished: number[] = [];
  function* visit(i: number): Recursion<void> {
    if (seen.has(i)) return;
    seen.add(i);
    for (const j of next[i]) yield visit(j);
    finished.push(i);
  }
  for (const i of nodes.keys()) recurse(visit(i));

  const components: N[][] = [];
  for (const root of finished.reverse()) {
    const members = seen.delete(root) ? [root] : [];
    for (const i of members) members.push(...predecessors[i].filter((j) => seen.delete(j)));
    if (members.length > 0) components.push(members.sort((a, b) => a - b).map((i) => nodes[i]));
  }
  return components.reverse();
}
