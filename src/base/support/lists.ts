/** The first item that has occurred before. */
export function firstRepeat<T>(items: readonly T[]): T | undefined {
  const seen = new Set<T>();
  return items.find((item) => seen.size === seen.add(item).size);
}

/**
 * `items.map(f)`, for inner loops. V8's own changes the layout of its result once it is optimized, and then all the
 * code that reads such results has to be optimized again.
 */
export function mapped<A, B>(items: readonly A[], f: (item: A, index: number) => B): B[] {
  const images = new Array<B>(items.length);
  for (let i = 0; i < items.length; i++) images[i] = f(items[i], i);
  return images;
}
