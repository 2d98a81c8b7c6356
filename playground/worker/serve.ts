/** What a worker can offer: the functions of one of these modules. */
export interface Services {
  readonly prove: typeof import("./prove.js");
  readonly normalize: typeof import("./normalize.js");
  readonly methods: typeof import("./methods.js");
  readonly tautologies: typeof import("./tautologies.js");
  readonly session: typeof import("./session.js");
}

export interface Request {
  readonly name: string;
  readonly args: readonly unknown[];
}

export type Reply = { readonly value: unknown } | { readonly fault: string };

/** Answers the page's requests in order, even if one has to wait for code to load. */
export function serve(service: Promise<object>): void {
  async function answer({ name, args }: Request): Promise<void> {
    try {
      const value = await Reflect.get(await service, name)(...args);
      postMessage({ value } satisfies Reply);
    } catch (error) {
      postMessage({ fault: String(error) } satisfies Reply);
    }
  }

  let latest = Promise.resolve();
  addEventListener("message", ({ data }: MessageEvent<Request>) => {
    latest = latest.then(() => answer(data));
  });
}
