import type { ComponentChild, JSX } from "preact";
import { pieces, type Values } from "../../src/i18n/i18n.ts";

/** As `t`, for a sentence whose values are elements. */
export function rich(english: string, values: Values<ComponentChild>): JSX.Element {
  return <>{pieces(english, values)}</>;
}
