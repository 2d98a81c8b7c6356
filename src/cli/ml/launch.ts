import { isatty } from "node:tty";
import { Worker } from "node:worker_threads";
import { CommandError } from "../errors.js";
import { EXIT } from "../status.js";
import type { Job } from "./protocol.js";

/** Room for about a million calls of a small function. Memory is used only as far as the stack grows. */
const STACK_MB = 160;
/** A quarter of V8's default. Proofs make short-lived objects, and most sessions run faster in less fresh memory. */
const NURSERY_MB = 12;

export const wantsColor = (fd: number): boolean => isatty(fd) && !process.env.NO_COLOR && process.env.TERM !== "dumb";

export function startWorker(job: Job): Worker {
  const script = new URL("./ml-loader.js", import.meta.url);
  return new Worker(script, {
    workerData: job,
    resourceLimits: { stackSizeMb: STACK_MB, maxYoungGenerationSizeMb: NURSERY_MB },
  });
}

/** Waits for the worker to end, and takes its exit status. */
export function finish(worker: Worker): Promise<void> {
  return new Promise((resolve, reject) => {
    worker.on("error", (error: NodeJS.ErrnoException) => {
      const isFull = error.code === "ERR_WORKER_OUT_OF_MEMORY";
      worker.removeAllListeners("exit");
      reject(isFull ? new CommandError("the session ran out of memory", EXIT.limit) : error);
    });
    worker.on("exit", (status) => {
      process.exitCode = status;
      resolve();
    });
  });
}
