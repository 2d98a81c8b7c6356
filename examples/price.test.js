// Checks a refactored pricing rule against the old one, for all inputs. Run it with: node --test price.test.js
import assert from "node:assert/strict";
import { test } from "node:test";
import { decide, standard } from "holt/auto";

const { term } = standard;

// Prices are in cents. Members get a tenth off, and from 50.00 on after that, shipping is free.
const before = term`
  if member then
    (if total - total DIV 10 >= 5000 then total - total DIV 10 else total - total DIV 10 + 499)
  else if total >= 5000 then total else total + 499`;

const after = (threshold) => term`
  let discount = (if member then total DIV 10 else 0) in
  let free = (total >= (if member then ${threshold} else 5000)) in
  total - discount + (if free then 0 else 499)`;

test("a threshold that is one cent too high overcharges one order", () => {
  const { counterexample } = decide`${before} = ${after(term`5556`)}`;
  assert.deepEqual(counterexample, { member: true, total: 5555n });
});

test("the refactored rule gives every order the same price", () => {
  assert.equal(decide`${before} = ${after(term`5555`)}`.valid, true);
});
