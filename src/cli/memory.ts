import { LimitReached, watching } from "../kernel/index.js";

const MEGABYTE = 2 ** 20;
const CHECK_MS = 25;
/** The most that any Node sets aside for new objects by default. */
const LARGEST_NURSERY = 192 * MEGABYTE;
/** A heap of this size is in no danger. */
const SLIGHT = 16 * MEGABYTE;
/** From this size on, the heap is made to grow frugally, where the engine would let it quadruple. */
const LARGE = 256 * MEGABYTE;
/** By what percentage the heap grows between collections. */
const FRUGAL = 30;
const LAVISH = 500;
/** Shares of the limit: garbage is collected at the first, and work stops if more than the second is left. */
const CROWDED = 0.75;
const FULL = 0.65;

/** Small jobs never get as far as a check, so they do not pay for loading these. */
const v8 = () => process.getBuiltinModule("node:v8");
const vm = () => process.getBuiltinModule("node:vm");

const used = (): number => process.memoryUsage().heapUsed;

function collectGarbage(): void {
  v8().setFlagsFromString("--expose-gc");
  vm().runInNewContext("gc()");
}

/** The last value that was given for one of V8's sizes, in bytes. */
function sizeOption(name: string): number | undefined {
  const options = [process.env.NODE_OPTIONS, ...process.execArgv].join(" ").replaceAll("_", "-");
  const megabytes = Number([...options.matchAll(new RegExp(`--max-${name}-space-size=(\\d+)`, "g"))].at(-1)?.[1]);
  return megabytes > 0 ? megabytes * MEGABYTE : undefined;
}

/** The room for lasting objects. V8 reports only its sum with the nursery, whose size differs between versions. */
function oldSpaceLimit(): number {
  const total = v8().getHeapStatistics().heap_size_limit;
  const nursery = 3 * (sizeOption("semi") ?? 0) || Math.min(LARGEST_NURSERY, total / 4);
  return Math.min(total, sizeOption("old") ?? total - nursery);
}

let isGrowthSet = false;
let due: number | undefined;

function growBy(percent: number): void {
  v8().setFlagsFromString(`--heap-growing-percent=${percent}`);
  isGrowthSet = true;
}

/** For work that keeps nearly all that it makes, as a recorded proof does: collections would find little. */
export const expectLittleGarbage = (): void => growBy(LAVISH);

function checkHeap(): void {
  if (!isGrowthSet && used() > LARGE) growBy(FRUGAL);
  const limit = oldSpaceLimit();
  if (used() < CROWDED * limit) return;
  collectGarbage();
  if (used() < FULL * limit) return;
  const doubled = Math.round((2 * limit) / MEGABYTE);
  throw new LimitReached(`the memory limit was reached; NODE_OPTIONS=--max-old-space-size=${doubled} doubles it`);
}

function watchHeap(): void {
  const now = performance.now();
  due ??= now + CHECK_MS;
  if (now < due) return;
  due = now + CHECK_MS;
  if (used() > SLIGHT) checkHeap();
}

/** Runs synchronous work, and stops it with `LimitReached` before a full heap would crash the process. */
export const withinMemory = <T>(work: () => T): T => watching(watchHeap, work);
