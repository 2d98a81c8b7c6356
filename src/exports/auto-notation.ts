export { standard } from "../math/standard/scope.js";
export { type FoundTheorem, findTheorems, type SearchOptions } from "../math/standard/search.js";
