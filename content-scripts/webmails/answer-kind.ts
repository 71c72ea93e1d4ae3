import { type ComposeKind, recipientsOf } from "../../src/protocol/model/compose.ts";
import type { ComposeWindow } from "./webmail.ts";

const kinds = new WeakMap<Element, ComposeKind>();

/**
 * What a window is if it quotes a mail, on a site that says so only in the user's language. A reply opens with
 * recipients, or with their `summary`, and a forward with none. So call this as soon as the window is found.
 */
export function answerKind({ root, headers }: Pick<ComposeWindow, "root" | "headers">, summary: string): ComposeKind {
  const kind = kinds.get(root) ?? (root.querySelector(summary) || recipientsOf(headers())[0] ? "reply" : "forward");
  kinds.set(root, kind);
  return kind;
}
