/**
 * For work that is spread over many small functions and is often over within a second. V8's optimizer would spend
 * all that time inlining them into each other, while they run unoptimized.
 */
export function favorQuickCompilation(): void {
  process.getBuiltinModule("node:v8").setFlagsFromString("--max-inlined-bytecode-size-cumulative=100");
}

/**
 * For work that uses much code a little, as a specification does. The optimizer of Node 20 would take a third of the
 * time, on functions that are soon done with. Later versions lack the flag. Call it when every bundle is loaded,
 * since saved bytecode is refused under other flags.
 */
export function optimizeOnlyHotCode(): void {
  if (!process.version.startsWith("v20.")) return;
  process.getBuiltinModule("node:v8").setFlagsFromString("--interrupt-budget=600000");
}
