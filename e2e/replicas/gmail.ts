import type { BrowserContext } from "@playwright/test";
import { type SourceOptions, serveSource } from "./gmail-source.ts";
import { type Mailbox, serveReplica } from "./replica.ts";

export { GMAIL_HOSTS } from "./gmail-source.ts";

/** Serves a replica of Gmail at its real origin. */
export async function serveGmail(context: BrowserContext, { rawSource, hosts, ...mailbox }: Mailbox & SourceOptions) {
  const replica = await serveReplica(context, mailbox, {
    url: "https://mail.google.com/mail/u/0/",
    document: "gmail.html",
    selectors: {
      form: ".M9",
      to: "[name=to] input",
      bcc: "[name=bcc] input",
      subject: "[name=subjectbox]",
      editor: ".Am.Al",
      send: ".T-I-atl",
    },
  });
  // Of two routes that match, the later one answers.
  await serveSource(context, { ...mailbox, rawSource, hosts });
  return replica;
}
