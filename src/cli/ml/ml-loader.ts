import { load } from "../bytecode.js";

load("./ml-worker.js");
