export { standard } from "../math/standard/scope.js";
