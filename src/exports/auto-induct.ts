export { AUTO_TAC, type AutoOptions } from "../math/auto/tactic.js";
