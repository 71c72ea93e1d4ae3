/** One request to a stranger's server: without cookies or referrer, and within limits of time and size. */
import browser from "webextension-polyfill";
import { decodeText } from "../../src/openpgp/bytes.ts";
import type { Certificate } from "../../src/openpgp/certificate/certificate.ts";
import { printable } from "../../src/openpgp/printable.ts";
import { hostPattern } from "../../src/protocol/model/sites.ts";
import { ExtensionError, type LookupFailure } from "../../src/protocol/rpc/errors.ts";
import { publicKeysIn } from "../keyring/minimize.ts";
import { readBody } from "../platform/read-body.ts";
import { isPaused, pause } from "./rate-limit.ts";

export const REQUEST_LIMITS = { milliseconds: 10_000, bytes: 1 << 20 };

export interface LookupOptions {
  /** The user asked for this very request. */
  readonly clicked: boolean;
}

/** No connection came about. Browsers do not tell a name that does not exist from a network that is down. */
export class Unreachable extends ExtensionError {
  constructor() {
    super("offline");
  }
}

const PRIVATE = { credentials: "omit", referrerPolicy: "no-referrer", cache: "no-store" } as const;

/** Without a permission, the browser fails alike if nobody answers and if the answer lacks CORS headers. */
async function isWithheld(url: string, signal: AbortSignal): Promise<boolean> {
  if (await browser.permissions.contains({ origins: [hostPattern(url)] })) return false;
  // An answer to this cannot be read, but shows that a server is there.
  return fetch(url, { ...PRIVATE, method: "HEAD", mode: "no-cors", signal }).then(Boolean, () => false);
}

/** Gives any answer but one with status 429, which makes Sealwax leave that server alone for a while. */
async function send(url: string, { clicked }: LookupOptions, init?: RequestInit): Promise<Response> {
  const { origin } = new URL(url);
  if (await isPaused(origin, clicked)) throw new ExtensionError("rate-limited");
  const signal = AbortSignal.timeout(REQUEST_LIMITS.milliseconds);
  const response = await fetch(url, { ...init, ...PRIVATE, signal }).catch(async () => {
    if (await isWithheld(url, signal)) throw new ExtensionError("needs-permission", origin);
    throw signal.aborted ? new ExtensionError("offline") : new Unreachable();
  });
  if (response.status !== 429) return response;
  await pause(origin, response.headers.get("retry-after"));
  throw new ExtensionError("rate-limited");
}

function bodyOf(response: Response): Promise<Uint8Array> {
  return readBody(response, REQUEST_LIMITS.bytes).catch((error) => {
    throw new ExtensionError(error instanceof ExtensionError ? "not-a-key" : "offline");
  });
}

/** A directory is any web site, and many of those answer 403 and the like for a path that they lack. */
function missOf(status: number, { isDirectory = false }): LookupFailure {
  if (status >= 500) return "offline";
  return isDirectory || status === 404 || status === 410 ? "not-found" : "not-a-key";
}

/** The public keys at `url`, whichever they are, and at least one. */
export async function fetchKeys(
  url: string,
  options: LookupOptions,
  server: { isDirectory?: boolean } = {},
): Promise<Certificate[]> {
  const response = await send(url, options);
  // Anyone on the way could have written what comes after a redirect to plain HTTP.
  const isDowngraded = response.redirected && url.startsWith("https:") && !response.url.startsWith("https:");
  if (!response.ok || isDowngraded) {
    response.body?.cancel().catch(() => {});
    throw new ExtensionError(missOf(response.status, server));
  }
  const keys = await publicKeysIn(await bodyOf(response)).catch(() => Promise.reject(new ExtensionError("not-a-key")));
  if (keys.length === 0) throw new ExtensionError("not-found");
  return keys;
}

/** The fields of an answer in JSON, and none for any other answer. */
function fieldsOf(body: Uint8Array): Record<string, unknown> {
  try {
    return Object(JSON.parse(decodeText(body)));
  } catch {
    return {};
  }
}

/** Sends a form as such, and any other object as JSON. */
export async function post(url: string, content: URLSearchParams | object): Promise<Record<string, unknown>> {
  const init =
    content instanceof URLSearchParams
      ? { body: content }
      : { body: JSON.stringify(content), headers: { "content-type": "application/json" } };
  const response = await send(url, { clicked: true }, { ...init, method: "POST" });
  const fields = fieldsOf(await bodyOf(response));
  if (response.ok) return fields;
  const words =
    typeof fields.error === "string" ? fields.error.slice(0, 200).replace(/[.!]$/, "") : `HTTP ${response.status}`;
  throw new ExtensionError("server-refused", printable(words));
}
