// A digest tells whether a theory has changed. It guards against mistakes only: the kernel guards against forgery.
import { kindOf, nameOf, postOrder, Term, VAR } from "../../kernel/index.js";
import { type Data, isSymbol, piecesOf } from "./data.js";

/** Twelve or so letters and digits that depend on all of a text. */
export function digestOfText(text: string): string {
  let [a, b] = [0x811c9dc5, 0x9e3779b9];
  for (let i = 0; i < text.length; i++) {
    a = Math.imul(a ^ text.charCodeAt(i), 0x01000193);
    b = Math.imul(b ^ (b >>> 15) ^ a, 0x85ebca6b);
  }
  return (a >>> 0).toString(36) + (b >>> 0).toString(36);
}

function labelOf(data: Data): string | number {
  if (typeof data !== "object") return data;
  if (isSymbol(data)) return data.name;
  if (!(data instanceof Term)) return "";
  // The numbers of generated variables depend on what else the session did.
  return kindOf(data) === VAR ? nameOf(data).replace(/%\d+/, "") : kindOf(data);
}

/** The digest of names and statements. Proofs do not count, and nor does the sharing of subterms. */
export function digestOf(data: Data): string {
  const digests = new Map<Data, string>();
  const digestOfPiece = (piece: Data): string => digests.get(piece) ?? String(labelOf(piece));
  for (const part of postOrder(data, piecesOf)) {
    digests.set(part, digestOfText(`${labelOf(part)}(${piecesOf(part).map(digestOfPiece)})`));
  }
  return digestOfPiece(data);
}
