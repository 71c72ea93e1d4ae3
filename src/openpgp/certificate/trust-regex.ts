/** The regular expressions that limit a delegation: RFC 9580 section 8. */
import { SealwaxError } from "../errors.ts";

const literal = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`;

/** An atom that stands for one character, in JavaScript's syntax. */
function translate(token: string): string {
  if (token.startsWith("\\")) return literal(token.slice(1));
  if (!token.startsWith("[")) return token === "." ? token : literal(token);
  const negated = token[1] === "^";
  const members = [...token.slice(negated ? 2 : 1, -1)];
  const inner = members.map((member, i) => (member === "-" && i > 0 && i < members.length - 1 ? "-" : literal(member)));
  return `[${negated ? "^" : ""}${inner.join("")}]`;
}

/** A state leads to the next ones by taking a character, at an end of the text, or freely. */
interface State {
  readonly next: State[];
  readonly takes?: RegExp;
  readonly anchor?: "^" | "$";
}

type Fragment = readonly [first: State, last: State];

const free = (): State => ({ next: [] });

/** Throws if the expression does not parse. */
function compile(expression: string): Fragment {
  const tokens = (expression.match(/\\.|\[\^?\]?[^\]]*\]?|./gsu) ?? []).reverse();
  const take = (...wanted: string[]): string | undefined =>
    wanted.includes(tokens.at(-1) ?? "") ? tokens.pop() : undefined;

  function atom(): Fragment {
    const token = tokens.pop() ?? "";
    if (token === "(") {
      const group = branches();
      if (take(")")) return group;
    }
    if (/^[(*+?\\]$|^\[.*(?<!\])$/s.test(token)) throw new SyntaxError(token);
    const isAnchor = token === "^" || token === "$";
    const state: State = isAnchor
      ? { next: [], anchor: token }
      : { next: [], takes: new RegExp(translate(token), "isu") };
    return [state, state];
  }

  function piece(): Fragment {
    const [first, last] = atom();
    const repeat = take("*", "+", "?");
    const [before, after] = [{ next: [first] }, free()];
    last.next.push(after);
    if (repeat === "*" || repeat === "+") last.next.push(first);
    if (repeat === "*" || repeat === "?") before.next.push(after);
    return [before, after];
  }

  function branches(): Fragment {
    const [first, last] = [free(), free()];
    do {
      let end = first;
      while (tokens.length > 0 && tokens.at(-1) !== "|" && tokens.at(-1) !== ")") {
        const [start, next] = piece();
        end.next.push(start);
        end = next;
      }
      end.next.push(last);
    } while (take("|"));
    return [first, last];
  }

  const whole = branches();
  if (tokens.length > 0) throw new SyntaxError(tokens.at(-1));
  return whole;
}

/** Both texts may be long, and a stranger's. */
const MAX_STEPS = 1 << 22;

/** All ways through the expression are followed at once. A RegExp tries one after another, which can take for ever. */
function search([first, last]: Fragment, text: readonly string[]): boolean {
  let arrived: State[] = [];
  for (let at = 0, steps = 0; at <= text.length && steps < MAX_STEPS; at++) {
    const states = new Set([first, ...arrived]);
    arrived = [];
    for (const { next, takes, anchor } of states) {
      if (takes) {
        if (takes.test(text[at] ?? "")) arrived.push(...next);
      } else if (!anchor || at === (anchor === "^" ? 0 : text.length)) for (const state of next) states.add(state);
    }
    if (states.has(last)) return true;
    steps += states.size;
  }
  return false;
}

/** An expression that does not parse matches nothing. Case is ignored, as it is in domain names. */
export function matchesExpression(expression: string, userId: string): boolean {
  try {
    return search(compile(expression), [...userId]);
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
