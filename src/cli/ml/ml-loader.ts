// Starts a session in its worker. The library `auto` is a bundle of its own, loaded only if the session asks for it.
import { load } from "../bytecode.js";

const { main } = load("./ml-worker.js") as typeof import("./ml-worker.js");
main({ auto: () => (load("./ml-auto.js") as typeof import("./ml-auto.js")).AUTO_LIBRARY });
