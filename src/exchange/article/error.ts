import { failure, ProofFailure, type Thm } from "../../kernel/index.js";

/** An article was refused. The message gives the line, the command and the cause. */
export class ArticleError extends Error {
  override readonly name = "ArticleError";
  /** `wrong` if the kernel refused a step; `broken` if the text is malformed, cut off or no article at all. */
  readonly kind: "wrong" | "broken";
  readonly line: number;
  /** The command on that line, unless it holds none. */
  readonly command: string | undefined;

  constructor(kind: "wrong" | "broken", line: number, command: string | undefined, cause: string) {
    super(`line ${line}: ${command === undefined ? "" : `${command}: `}${cause}`);
    this.kind = kind;
    this.line = line;
    this.command = command;
  }
}

/** The text breaks the rules of the format. The reader adds the place. */
export class Malformed extends Error {}

/** A theorem cannot be written, because it rests on `theorem`, whose proof was not kept. */
export class UnrecordedProof extends ProofFailure {
  readonly theorem: Thm;

  constructor(theorem: Thm) {
    const cause = failure("writeArticle")`the proof of ${theorem} was not recorded`;
    super(() => `${cause.message}; make it, and all that comes from it, inside recordProofs(() => ...)`, cause.token);
    this.theorem = theorem;
  }
}
