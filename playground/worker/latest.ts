/** How long outdated work may go on. Most is done by then, which is quicker than starting a worker. */
const GRACE_MS = 400;

interface Restartable {
  restart(): void;
}

type Job = (isCurrent: () => boolean) => Promise<void>;

/** Runs jobs on a worker, where only the newest matters: it replaces any that waits, and outdates one that runs. */
export class Latest {
  readonly #remote: Restartable;
  readonly #graceMs: number;
  #newest: Job | undefined;
  #running: Job | undefined;
  #deadline: number | undefined;

  constructor(remote: Restartable, graceMs = GRACE_MS) {
    this.#remote = remote;
    this.#graceMs = graceMs;
  }

  run(job: Job): void {
    this.#newest = job;
    if (!this.#running) void this.#start(job);
    else this.#deadline ??= setTimeout(() => this.#abandon(), this.#graceMs);
  }

  async #start(job: Job): Promise<void> {
    clearTimeout(this.#deadline);
    this.#deadline = undefined;
    this.#running = job;
    await job(() => this.#newest === job);
    this.#running = undefined;
    if (this.#newest && this.#newest !== job) void this.#start(this.#newest);
  }

  #abandon(): void {
    this.#remote.restart();
    if (this.#newest) void this.#start(this.#newest);
  }
}
