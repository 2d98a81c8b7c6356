import type { Source } from "../terms/source.js";

/** The first token after blanks and comments is a keyword, or begins the format's version. */
const OPENING = /^(?:\s|\/\/[^\r\n]*[\r\n])*(?:(?:datatype|define|inductive|theorem|eval)(?![\w'])|\{\s*version\b)/;

/** Whether a source is a specification, by its name or by how it begins. One line among many is a goal. */
export const isSpecification = ({ text, path, line }: Source): boolean =>
  /\.holt(\.gz)?$/i.test(path ?? "") || (line === undefined && OPENING.test(text));
