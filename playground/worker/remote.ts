import { notifyFault } from "../page/notices.js";
import type { Reply, Request, Services } from "./serve.js";

type Arguments<F> = F extends (...args: infer Args) => unknown ? Args : never;
type Result<F> = F extends (...args: never) => infer R ? Awaited<R> : never;

/** Each script is bundled apart, so that no view loads the parts of the library that only another uses. */
function startWorker(name: keyof Services): Worker {
  if (name === "prove") return new Worker(new URL("./scripts/prove.ts", import.meta.url), { type: "module" });
  if (name === "session") return new Worker(new URL("./scripts/session.ts", import.meta.url), { type: "module" });
  return new Worker(new URL("./scripts/terms.ts", import.meta.url), { type: "module", name });
}

/** The page's side of a worker that runs one service. */
export class Remote<Service extends keyof Services> {
  readonly #service: Service;
  #worker: Worker;
  #waiting: ((value: never) => void)[] = [];

  constructor(service: Service) {
    this.#service = service;
    this.#worker = this.#start();
  }

  /** Calls a function of the service. A call that `restart` cuts short never returns. */
  call<Name extends keyof Services[Service] & string>(
    name: Name,
    ...args: Arguments<Services[Service][Name]>
  ): Promise<Result<Services[Service][Name]>> {
    this.#worker.postMessage({ name, args } satisfies Request);
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  /** The only way to stop a busy worker without shared memory, for which a server must send special headers. */
  restart(): void {
    this.#worker.onmessage = null;
    this.#worker.terminate();
    this.#waiting = [];
    this.#worker = this.#start();
  }

  #start(): Worker {
    const worker = startWorker(this.#service);
    worker.onerror = ({ message = "a worker could not start" }) => notifyFault(message);
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      const resolve = this.#waiting.shift();
      if ("fault" in data) notifyFault(data.fault);
      else resolve?.(data.value as never);
    };
    return worker;
  }
}
