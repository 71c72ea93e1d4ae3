/** Who may ask what. The browser vouches for a sender's URL, and nothing that the sender says counts. */
import type { RequestName } from "../src/protocol/requests.ts";

export type Part = "content" | "reader" | "popup" | "prompt" | "manager";

const VIEWERS = ["reader", "manager"] as const;

export const SENDERS: Readonly<Record<RequestName, readonly Part[]>> = {
  "page.hello": ["content"],
  "page.examine": ["content"],
  "mail.read": VIEWERS,
  "mail.askPassphrase": VIEWERS,
  "mail.askPassword": VIEWERS,
  "mail.lookUp": VIEWERS,
  "mail.import": VIEWERS,
  overview: ["popup", "prompt", "manager"],
  unlock: ["popup", "prompt", "manager"],
  lock: ["popup"],
  "prompt.answer": ["prompt"],
  "key.create": ["popup", "manager"],
  "key.list": ["manager"],
  "key.exportPublic": ["popup", "manager"],
  "key.exportSecret": ["popup", "manager"],
  "key.delete": ["manager"],
  "key.verify": ["manager"],
  "import.plan": ["manager"],
  "import.run": ["manager"],
  "import.pending": ["manager"],
  "settings.get": ["manager"],
  "settings.setLockMinutes": ["manager"],
  "site.isEnabled": ["popup"],
  "site.enable": ["popup"],
  "site.disable": ["manager"],
  "tab.messages": ["popup"],
  "draft.review": ["popup"],
  "draft.recipients": ["popup"],
  "draft.seal": ["popup"],
  "draft.undo": ["popup"],
};

/** `base` is the extension's own root URL. Only the reader works inside a frame. */
export function partOf({ url = "", frameId }: { url?: string; frameId?: number }, base: string): Part | undefined {
  if (!url.startsWith(base)) return /^https?:/.test(url) ? "content" : undefined;
  const page = /^(reader|popup|prompt|manager)\.html($|[?#])/.exec(url.slice(base.length))?.[1] as Part | undefined;
  return (page === "reader") === !!frameId ? page : undefined;
}
