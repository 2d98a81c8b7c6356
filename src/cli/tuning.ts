/**
 * For work that is spread over many small functions and is often over within a second. V8's optimizer would spend
 * all that time inlining them into each other, while they run unoptimized.
 */
export function favorQuickCompilation(): void {
  process.getBuiltinModule("node:v8").setFlagsFromString("--max-inlined-bytecode-size-cumulative=100");
}
