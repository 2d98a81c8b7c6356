// The size of the package in a program that is bundled for a browser.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "rolldown";
import { table } from "./support.js";

/** What each program imports, by entry. */
const PROGRAMS: readonly Record<string, string>[] = [
  { holt: "REFL, mkVar" },
  { holt: "term, CONJ_NORM_CONV" },
  { holt: "term, TAUT_PROVE" },
  { "holt/auto": "standard, SIMP_CONV" },
  { "holt/auto": "decide" },
  { holt: "*", "holt/theories": "*", "holt/auto": "*" },
];

async function bundled(imports: Record<string, string>): Promise<string> {
  const lines = Object.entries(imports).map(([entry, names]) => {
    const path = JSON.stringify(fileURLToPath(import.meta.resolve(entry)));
    return `export ${names === "*" ? names : `{ ${names} }`} from ${path};`;
  });
  const folder = mkdtempSync(join(tmpdir(), "holt-"));
  const input = join(folder, "main.js");
  try {
    writeFileSync(input, lines.join("\n"));
    return (await build({ input, platform: "browser", write: false, output: { minify: true } })).output[0].code;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const kilobytes = (bytes: number): string => `${Math.round(bytes / 1000)} KB`;

export async function run(): Promise<void> {
  const rows = PROGRAMS.map(async (imports) => {
    const code = await bundled(imports);
    const [names] = Object.values(imports);
    return {
      "a program that uses": names === "*" ? "every export" : names.replace(/\w+/g, "`$&`"),
      minified: kilobytes(Buffer.byteLength(code)),
      gzipped: kilobytes(gzipSync(code).length),
    };
  });
  table("Bundles", await Promise.all(rows));
}
