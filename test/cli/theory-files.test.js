import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, watch } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { holt, holtPath, scratch } from "../support/holt.js";

/** Makes the theory `t`, with a proof of `steps` steps. */
const script = (term, steps = 0) =>
  `new_theory \`t\`;; save_thm (\`TH\`, funpow ${steps} (\\th. TRANS th (REFL "${term}")) (REFL "${term}"));;`;
const start = (cwd, file) => spawn(process.execPath, [holtPath, "run", file], { cwd, stdio: "ignore" });
const saved = (cwd) => holt([], { cwd, input: "load_theory `t`;; theorem `t` `TH`;;" }).stdout.split("\n")[1];

describe("a theory's file", () => {
  it("is written by a script that ends well, and left alone by one that fails", () => {
    const cwd = scratch({ "good.ml": `${script("T")} quit ();;`, "bad.ml": `${script("F")} fail;;` });
    expect(holt(["run", "-q", "good.ml"], { cwd })).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(holt(["run", "-q", "bad.ml"], { cwd }).status).toBe(1);
    expect(saved(cwd)).toBe("|- T = T");
  });

  it("stays as it was if the process is killed during the write", async () => {
    const cwd = scratch({ "t.th.art": "old", "long.ml": script("T", 150_000) });
    const child = start(cwd, "long.ml");
    const watcher = watch(cwd, () => child.kill("SIGKILL"));
    const [, signal] = await once(child, "exit");
    watcher.close();
    expect([signal, readFileSync(join(cwd, "t.th.art"), "utf8")]).toEqual(["SIGKILL", "old"]);
  });

  it("is one process's or the other's if two write it at once", async () => {
    const cwd = scratch({ "a.ml": script("T", 5000), "b.ml": script("F", 5000) });
    await Promise.all(["a.ml", "b.ml"].map((file) => once(start(cwd, file), "exit")));
    expect(saved(cwd)).toMatch(/^\|- (T = T|F = F)$/);
    expect(readdirSync(cwd).sort()).toEqual(["a.ml", "b.ml", "t.th.art"]);
  });

  it("is only worth a warning if it cannot be written", () => {
    const cwd = scratch();
    mkdirSync(join(cwd, "t.th.art"));
    const { status, stderr } = holt(["run", "-"], { cwd, input: `${script("T")} close_theory ();;` });
    expect([status, stderr]).toEqual([
      0,
      expect.stringMatching(/^warning: the theory t was not saved: .*directory\n$/),
    ]);
  });
});

describe("hol-init.ml", () => {
  it("is mentioned, and not run", () => {
    expect(holt([], { cwd: scratch({ "hol-init.ml": "print_string `ran`;;" }) })).toEqual({
      status: 0,
      stdout: "",
      stderr: "note: hol-init.ml is in this folder, and was not run; to load it, type loadt `hol-init`;;\n",
    });
  });
});
