import type { Finding } from "../../src/protocol/model/site-check.ts";
import { ask } from "../../src/protocol/requests/worker.ts";
import type { PageMail, Webmail } from "../webmails/webmail.ts";
import { attempt } from "./attempt.ts";

/** Each costs a request, and a conversation can be long. */
const MAX_SOURCES = 3;

/** Fetches it anew, in the way that a reader would. */
async function fetchSource(mail: PageMail): Promise<Omit<Finding, "item">> {
  const source = mail.source();
  if (source.kind !== "available") return { works: false, note: "no address for it" };
  const loaded = await source.load(false);
  if (loaded === "plain" || loaded.data) return { works: true };
  const { url, timeoutMs } = loaded;
  if (!url) return { works: false, note: "not a mail" };
  await ask("content.examine", { url, timeoutMs });
  return { works: true, note: "by the worker" };
}

async function checkSource(mail: PageMail): Promise<Finding> {
  return { item: "source", ...(await fetchSource(mail).catch(() => ({ works: false, note: "not fetched" }) as const)) };
}

export async function checkMails({ read }: Webmail): Promise<Finding[]> {
  let mails: PageMail[] = [];
  const bodies = attempt("mail body", () => {
    mails = read.find().filter(({ body }) => body.checkVisibility());
    return mails.length > 0 || undefined;
  });
  return [
    ...bodies,
    ...mails.flatMap((mail) => [
      ...attempt("sender", () => !!mail.sender()?.includes("@")),
      ...attempt("attachments", () =>
        mail.attachmentNames().some(Boolean) ? read.hasSources || mail.cards().length > 0 : undefined,
      ),
    ]),
    ...(await Promise.all((read.hasSources ? mails.slice(-MAX_SOURCES) : []).map(checkSource))),
  ];
}
