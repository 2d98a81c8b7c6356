/** A theory cannot be loaded: its file is missing, damaged or out of date. The message says what to do. */
export class TheoryError extends Error {
  override readonly name = "TheoryError";
  /** The theory that is at fault. It may be an ancestor of the one that was asked for. */
  readonly theory: string;

  constructor(theory: string, message: string) {
    super(message);
    this.theory = theory;
  }
}
