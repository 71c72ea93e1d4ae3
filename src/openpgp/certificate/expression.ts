/** The regular expressions that limit a delegation: RFC 9580 section 8. */
import { SealwaxError } from "../errors.ts";

const literal = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`;

function translate(token: string): string {
  if (token.length > 1 && token.startsWith("\\")) return literal(token.slice(1));
  if (token.length > 1 && token.startsWith("[")) {
    const negated = token[1] === "^";
    const members = [...token.slice(negated ? 2 : 1, -1)];
    const inner = members.map((member, i) =>
      member === "-" && i > 0 && i < members.length - 1 ? "-" : literal(member),
    );
    return `[${negated ? "^" : ""}${inner.join("")}]`;
  }
  return token === "(" ? "(?:" : "|*+?.^$)[\\".includes(token) ? token : literal(token);
}

/** An expression that does not parse matches nothing. Case is ignored, as it is in domain names. */
export function matchesExpression(expression: string, userId: string): boolean {
  try {
    return new RegExp(expression.replace(/\\.|\[\^?\]?[^\]]*\]|./gsu, translate), "isu").test(userId);
  } catch {
    return false;
  }
}

/** Matches the user IDs whose address is in a domain or below it, in the form that GnuPG writes and reads. */
export function domainExpression(domain: string): string {
  if (!/^[\p{L}\p{N}-]+(\.[\p{L}\p{N}-]+)*$/u.test(domain)) {
    throw new SealwaxError("bad-argument", `${JSON.stringify(domain)} is not a domain name`);
  }
  return `<[^>]+[@.]${domain.toLowerCase().replaceAll(".", "\\.")}>$`;
}
