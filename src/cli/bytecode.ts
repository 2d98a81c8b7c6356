// Loads the command's bundles from saved bytecode. The build saves it for its own Node. V8 refuses that under another
// version or other flags, and then the first run saves its own in the user's cache.
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { Script } from "node:vm";
import { cacheFolder } from "./cache-folder.js";

const v8 = () => process.getBuiltinModule("node:v8");

function read(path: string | undefined): Buffer | undefined {
  try {
    return path === undefined ? undefined : readFileSync(path);
  } catch {
    return undefined;
  }
}

/** Compiles every function now, where V8 would wait for its first call. */
function compileWhole(source: string, filename: string): Script {
  v8().setFlagsFromString("--no-lazy");
  const script = new Script(source, { filename });
  v8().setFlagsFromString("--lazy");
  return script;
}

/** Where the user's cache has a bundle's bytecode. V8 checks only a source's length, so the name has its digest. */
function cachedPath(source: string, filename: string): string | undefined {
  const folder = cacheFolder("bytecode");
  const digest = source.slice(source.lastIndexOf(" ") + 1);
  const flags = process.env.NODE_OPTIONS || process.execArgv.length > 0 ? v8().cachedDataVersionTag() : "plain";
  return folder && join(folder, [basename(filename, ".js"), digest, process.version, process.arch, flags].join("-"));
}

/** A cache is only a help, so a folder that cannot be written is no error. */
function compileAndSave(source: string, filename: string, path: string): Script | undefined {
  const draft = `${path}.${process.pid}`;
  try {
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    writeFileSync(draft, "");
    const script = compileWhole(source, filename);
    writeFileSync(draft, script.createCachedData());
    renameSync(draft, path);
    return script;
  } catch {
    return undefined;
  }
}

function compile(filename: string): Script {
  const source = readFileSync(filename, "utf8");
  const path = cachedPath(source, filename);
  const own = read(path);
  const script = new Script(source, { filename, cachedData: own ?? read(`${filename}.cache`) });
  if (script.cachedDataRejected === false || own || !path) return script;
  return compileAndSave(source, filename, path) ?? script;
}

const loaded = new Map<string, { exports: object }>();

/** As `require`, for the bundles beside this file, each of which the build has made into a function. */
export function load(name: string): unknown {
  if (!name.startsWith("./")) return process.getBuiltinModule(name);
  let module = loaded.get(name);
  if (!module) {
    module = { exports: {} };
    loaded.set(name, module);
    const filename = join(import.meta.dirname, name);
    compile(filename).runInThisContext()(module.exports, load, module, filename);
  }
  return module.exports;
}
