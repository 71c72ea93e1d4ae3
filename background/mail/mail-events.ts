/** How reading and writing tell another feature what has become of a mail. They do not wait for it. */
import type { OpenedMail } from "../../src/mail/part.ts";
import type { FrameContent } from "../../src/protocol/model/frames.ts";
import type { Opened } from "./open-source.ts";

/** `draft` is the id of a private draft, or the digest of armor that the popup has put into the site's editor. */
export type MailEvent =
  | { readonly type: "opened"; readonly mail: Opened; readonly frame?: FrameContent }
  /** It is in the site's hands, and may never go. */
  | { readonly type: "protected"; readonly draft: string; readonly mail: OpenedMail; readonly origin: string }
  | { readonly type: "sent" | "dropped"; readonly draft: string };

const listeners: ((event: MailEvent) => void)[] = [];

export function onMailEvent(listener: (event: MailEvent) => void): void {
  listeners.push(listener);
}

export function announce(event: MailEvent): void {
  for (const listener of listeners) listener(event);
}
