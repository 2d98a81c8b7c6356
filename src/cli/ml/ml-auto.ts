export { AUTO_LIBRARY } from "../../ml/hol/auto/index.js";
