import { componentsOf } from "../../../base/support/components.js";
import { type Recursion, recurse } from "../../../base/support/recurse.js";
import type { Term } from "../../../kernel/index.js";
import { mkSuc, zero } from "../../theories/num/syntax.js";
import type { Edge } from "./group.js";
import type { Matching } from "./matching.js";
import type { Comparison } from "./structure.js";

/** One way to argue: the measures that it tries for each function, and how it compares two across a call. */
export interface Method {
  readonly measures: (member: Matching) => readonly Term[];
  readonly compare: (edge: Edge, ofCaller: Term, ofTarget: Term) => Comparison | undefined;
}

/** A measure for each function. One that is missing is 0. */
export type Level = ReadonlyMap<Matching, Term>;

export interface Order {
  readonly levels: readonly Level[];
  /** For each call, how it compares at the levels up to the first at which it gets smaller. */
  readonly comparisons: ReadonlyMap<Edge, readonly Comparison[]>;
  /** The calls that get smaller at no level. With none, the recursion ends. */
  readonly open: readonly Edge[];
}

export const measureAt = (level: Level, member: Matching): Term => level.get(member) ?? zero();

/** The choices of measures grow exponentially with the number of functions. */
const MOST_CHOICES = 20_000;

const compareAt = (method: Method, level: Level, edge: Edge): Comparison | undefined =>
  method.compare(edge, measureAt(level, edge.caller), measureAt(level, edge.target));

/** Measures for a circle of functions, by which no call grows and some call gets smaller. */
function findLevel(members: readonly Matching[], edges: readonly Edge[], method: Method): Level | undefined {
  const level = new Map<Matching, Term>();
  const lastEnd = (edge: Edge): number => Math.max(members.indexOf(edge.caller), members.indexOf(edge.target));
  const decided = members.map((_, i) => edges.filter((edge) => lastEnd(edge) === i));
  let choices = 0;
  function* choose(i: number): Recursion<boolean> {
    if (i === members.length) return edges.some((edge) => compareAt(method, level, edge)?.strict);
    for (const measure of method.measures(members[i])) {
      if (choices++ > MOST_CHOICES) break;
      level.set(members[i], measure);
      if (decided[i].every((edge) => compareAt(method, level, edge)) && (yield choose(i + 1))) return true;
    }
    return false;
  }
  return recurse(choose(0)) ? level : undefined;
}

/** Numbers the circles of functions, so that a call from one to another goes down. */
function byCircle(circles: readonly (readonly Matching[])[]): Level {
  const level = new Map<Matching, Term>();
  let height = zero();
  for (const circle of circles) {
    for (const member of circle) level.set(member, height);
    height = mkSuc(height);
  }
  return level;
}

function nextLevel(
  members: readonly Matching[],
  open: readonly Edge[],
  methods: readonly Method[],
): [Level, Method] | undefined {
  const circles = componentsOf(members, (member) =>
    open.filter(({ caller }) => caller === member).map(({ target }) => target),
  );
  const circleOf = (member: Matching): readonly Matching[] => circles.find((circle) => circle.includes(member)) ?? [];
  if (open.some(({ caller, target }) => circleOf(caller) !== circleOf(target))) return [byCircle(circles), methods[0]];
  const circle = circleOf(open[0].caller);
  const inside = open.filter(({ caller }) => circle.includes(caller));
  for (const method of methods) {
    const level = findLevel(circle, inside, method);
    if (level) return [level, method];
  }
  return undefined;
}

/**
 * Takes any level that settles some calls and lets no other grow, and goes on with the rest: no such choice spoils a
 * later one. The methods come cheapest first, and each can compare unary numerals.
 */
export function findOrder(members: readonly Matching[], edges: readonly Edge[], methods: readonly Method[]): Order {
  const levels: Level[] = [];
  const comparisons = new Map(edges.map((edge): [Edge, Comparison[]] => [edge, []]));
  let open = edges;
  while (open.length > 0) {
    const found = nextLevel(members, open, methods);
    if (!found) break;
    const [level, method] = found;
    levels.push(level);
    for (const edge of open) comparisons.get(edge)?.push(compareAt(method, level, edge) as Comparison);
    open = open.filter((edge) => !comparisons.get(edge)?.at(-1)?.strict);
  }
  return { levels, comparisons, open };
}
