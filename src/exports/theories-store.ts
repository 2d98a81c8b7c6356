export { TheoryError } from "../exchange/store/error.js";
export {
  createTheoryStore,
  type SavedTheory,
  type TheoryContents,
  type TheoryStorage,
  type TheoryStore,
} from "../exchange/store/store.js";
