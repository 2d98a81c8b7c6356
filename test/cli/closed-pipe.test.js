import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, it } from "vitest";
import { article, eq, v } from "../exchange/article/support.js";
import { holtPath, scratch } from "../support/holt.js";

/** The exit status of the command when nobody reads its output. */
async function statusUnread(args, files) {
  const child = spawn(process.execPath, [holtPath, ...args], {
    cwd: scratch(files),
    stdio: ["pipe", "pipe", "ignore"],
  });
  child.stdout.destroy();
  return (await once(child, "exit"))[0];
}

const p = v("p");
const articles = { "good.art": article(p, "refl nil", eq(p, p), "thm"), "wrong.art": article(p, "refl nil", p, "thm") };

it.each([
  [["check", "good.art", "good.art", "wrong.art"], articles],
  [["taut", "--lines", "--file", "t"], { t: "T\nT\nF\n" }],
  [["run", "a.ml"], { "a.ml": "1;; 2;; fail;;" }],
])("%j does not end in success for want of a reader", async (args, files) => {
  expect([1, 3]).toContain(await statusUnread(args, files));
});

it("stops endless output with the status of a limit", async () => {
  const files = { "a.ml": "while true do (print_string `more`; print_newline ());;" };
  expect(await statusUnread(["run", "a.ml"], files)).toBe(3);
});

it("ends in success when all the work was done", async () => {
  expect(await statusUnread(["check", "good.art"], articles)).toBe(0);
});
