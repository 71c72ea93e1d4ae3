/** Who may ask what. The browser vouches for a sender's URL, and nothing that the sender says counts. */
import type { RequestName } from "../../src/protocol/requests/worker.ts";

/** `prompt`, `consent` and `confirm` are Sealwax's own small windows, which a page cannot cover. */
export type Context = "content" | "reader" | "composer" | "popup" | "prompt" | "consent" | "confirm" | "manager";

/** `group.*` stands for every request of that group. */
export const SENDERS: Readonly<Record<Context, readonly (RequestName | `${string}.*`)[]>> = {
  content: ["content.*"],
  reader: ["mail.*"],
  composer: ["composer.*", "draft.recipients", "discovery.find", "mail.askPassphrase"],
  popup: [
    "overview",
    "unlock",
    "lock",
    "key.*",
    "setup.noteStep",
    "site.isEnabled",
    "site.enable",
    "tab.address",
    "tab.messages",
    "draft.*",
    "discovery.find",
  ],
  prompt: ["overview", "unlock", "prompt.*"],
  consent: ["consent.*"],
  confirm: ["confirm.*"],
  manager: [
    "overview",
    "unlock",
    "lock",
    "mail.*",
    "key.*",
    "contact.*",
    "import.*",
    "setup.*",
    "backup.*",
    "settings.*",
    "site.*",
    "discovery.*",
    "file.*",
    "gnupg.*",
  ],
};

export function mayAsk(part: Context, name: string): boolean {
  return SENDERS[part].some((allowed) => allowed === name || allowed === name.replace(/\..*/, ".*"));
}

export const isFrame = (part: Context): part is "reader" | "composer" => part === "reader" || part === "composer";

interface Sender {
  readonly url?: string;
  readonly origin?: string;
  readonly frameId?: number;
}

/** The origin of a content script's page, or "" if that is not a web page. A pop-out has the origin of its opener. */
export function siteOf({ url = "", origin = "", frameId }: Sender): string {
  const address = url === "about:blank" && frameId === 0 ? origin : url;
  return /^https?:/.test(address) ? new URL(address).origin : "";
}

/** `base` is the extension's own root URL. Only the reader and the composer work inside a frame. */
export function contextOf(sender: Sender, base: string): Context | undefined {
  const { url = "", frameId } = sender;
  if (!url.startsWith(base)) return siteOf(sender) ? "content" : undefined;
  const page = /^(\w+)\.html($|[?#])/.exec(url.slice(base.length))?.[1] as Context | undefined;
  return page && page !== "content" && Object.hasOwn(SENDERS, page) && isFrame(page) === !!frameId ? page : undefined;
}
