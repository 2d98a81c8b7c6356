import { poll } from "../../kernel/index.js";

/** A call of a recursive generator function, in which `yield f(x)` stands for the recursive call `f(x)`. */
export type Recursion<T> = Generator<Recursion<T>, T, T>;

/** Runs a recursion on the heap, so that its depth has no limit. An error ends all of it at once. */
export function recurse<T>(root: Recursion<T>): T {
  const callers: Recursion<T>[] = [];
  let current = root;
  let step = current.next();
  for (;;) {
    poll();
    if (step.done) {
      const caller = callers.pop();
      if (!caller) return step.value;
      current = caller;
      step = current.next(step.value);
    } else {
      callers.push(current);
      current = step.value;
      step = current.next();
    }
  }
}
