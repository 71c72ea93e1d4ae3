import type { ComponentChild, JSX } from "preact";
import { pieces, type Values } from "../../src/protocol/text.ts";

/** As `t`, for a sentence whose values are elements. */
export function rich(english: string, values: Values<ComponentChild>): JSX.Element {
  return <>{pieces(english, values)}</>;
}
