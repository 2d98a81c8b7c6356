export { integer } from "../math/theories/integer/index.js";
export { destInteger, intType, isInteger, mkInteger } from "../math/theories/integer/syntax.js";
export { minmax } from "../math/theories/minmax.js";
