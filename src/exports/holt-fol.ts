export {
  type FirstOrderAnswer,
  type FirstOrderOptions,
  FOL_PROVE,
  proveFirstOrder,
} from "../tools/first-order/prove.js";
export { FOL_TAC } from "../tools/first-order/tactic.js";
