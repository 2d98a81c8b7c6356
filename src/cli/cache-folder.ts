import { isAbsolute, join } from "node:path";

/** Where the user's cache keeps one kind of Holt's files, if the user has a cache. The folder may not exist yet. */
export function cacheFolder(kind: string): string | undefined {
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const cache = [XDG_CACHE_HOME, LOCALAPPDATA, HOME && join(HOME, ".cache")].find((path) => path && isAbsolute(path));
  return cache && join(cache, "holt", kind);
}
