import type { BrowserContext } from "@playwright/test";
import { type SourceOptions, serveSource } from "./gmail-source.ts";
import { type Mailbox, serveReplica } from "./replica.ts";

export { GMAIL_HOSTS } from "./gmail-source.ts";

const WIDTH = 78;

/** Breaks at the last space that fits. A longer word, such as a URL, stays whole. */
function wrap(line: string): string[] {
  if (line.length <= WIDTH) return [line];
  const indent = line.search(/[^ ]/);
  const fitting = line.lastIndexOf(" ", WIDTH);
  const cut = fitting > indent ? fitting : line.indexOf(" ", indent);
  if (cut < 0) return [line];
  return [line.slice(0, cut).trimEnd(), ...wrap(line.slice(cut).trimStart())];
}

/** Serves a replica of Gmail at its real origin. */
export async function serveGmail(context: BrowserContext, { rawSource, hosts, ...mailbox }: Mailbox & SourceOptions) {
  const replica = await serveReplica(context, mailbox, {
    url: "https://mail.google.com/mail/u/0/",
    document: "gmail.html",
    selectors: {
      form: ".M9",
      to: "[name=to] input",
      subject: "[name=subjectbox]",
      editor: ".Am.Al",
      send: ".T-I-atl",
    },
    afterSend: (text) =>
      text
        .split("\n")
        .flatMap((line) => wrap(line.trimEnd()))
        .join("\n"),
  });
  // Of two routes that match, the later one answers.
  await serveSource(context, { ...mailbox, rawSource, hosts });
  return replica;
}
