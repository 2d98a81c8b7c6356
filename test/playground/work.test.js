import { expect, test } from "vitest";
import { readLink } from "../../playground/work/link.js";
import { decodeWork, encodeWork } from "../../playground/work/work.js";
import { LINK, STORED } from "./texts.js";

const { version: _, ...released } = JSON.parse(STORED);

test("work of version 1 opens whole, and is written as it was", async () => {
  expect(decodeWork(STORED)).toEqual(released);
  expect(await readLink(LINK)).toEqual(released);
  expect(encodeWork(released)).toBe(STORED);
});

test("work that names no view opens on the first view of its version", () => {
  expect(decodeWork('{"version":1,"term":"a"}')).toEqual({ view: "normalize", term: "a" });
  expect(decodeWork('{"version":2,"term":"a"}')).toEqual({ view: "prove", term: "a" });
});

test.for([{ view: "prove" }, { specification: "" }])("work with %o has version 2, and loses nothing", (part) => {
  const work = { ...released, ...part };
  expect(JSON.parse(encodeWork(work)).version).toBe(2);
  expect(decodeWork(encodeWork(work))).toEqual(work);
  expect(decodeWork(JSON.stringify({ version: 1, ...work }))).toBe("unreadable");
});

test("a later version is told from damage", () => {
  expect(decodeWork('{"version":3}')).toBe("newer");
  for (const text of ['{"version":2,"specification":1}', '{"version":"2"}', '{"view":"prove"}', "null"])
    expect(decodeWork(text), text).toBe("unreadable");
});
