import type { IncomingMessage, ServerResponse } from "node:http";
import type { BrowserContext } from "@playwright/test";
import type { LoopbackHosts } from "./loopback.ts";
import type { Mailbox, Message } from "./replica.ts";
import { messageId, permanentId } from "./site/gmail-id.js";

export type SourceOptions = {
  /**
   * How the raw-source URL answers: at once (the default), by a redirect that the page may follow, by one that only
   * an extension with host permission may follow, or with a sign-in page.
   */
  rawSource?: "direct" | "redirect" | "redirect-no-cors" | "sign-in";
  /** Started for `GMAIL_HOSTS`. The redirects need it. With it, a request without cookies gets the sign-in page. */
  hosts?: LoopbackHosts;
  /** Sees each request for a source first, on either host, and returns true if it has taken it over. Needs `hosts`. */
  onSource?(request: IncomingMessage, response: ServerResponse): boolean;
};

type Answer = { status: number; headers?: Record<string, string>; body?: string | Buffer };

const MAIL_HOST = "mail.google.com";
const ATTACHMENT_HOST = "mail-attachment.googleusercontent.com";
export const GMAIL_HOSTS = [MAIL_HOST, ATTACHMENT_HOST];

const SIGN_IN: Answer = {
  status: 200,
  headers: { "content-type": "text/html; charset=utf-8" },
  body: "<!doctype html><title>Anmelden</title><h1>Anmelden</h1>",
};

const CORS = { "access-control-allow-origin": `https://${MAIL_HOST}`, "access-control-allow-credentials": "true" };

const isDownload = (url: URL) =>
  url.host === MAIL_HOST && url.pathname === "/mail/u/0/" && url.searchParams.get("view") === "att";

function plainMail({ from, subject, text = "" }: Message, account: string) {
  return [
    `From: ${JSON.stringify(from.name)} <${from.address}>`,
    `To: ${account}`,
    `Subject: ${subject}`,
    "Date: Mon, 05 Jan 2026 10:00:00 +0000",
    "MIME-Version: 1.0",
    "Content-Type: text/plain; charset=utf-8",
    "Content-Transfer-Encoding: 8bit",
    "",
    ...text.split(/\r?\n/),
  ].join("\r\n");
}

/** Answers the URL that downloads a whole message. */
export async function serveSource(context: BrowserContext, mailbox: Mailbox & SourceOptions) {
  const { account, messages, rawSource = "direct", hosts, onSource } = mailbox;
  const redirects = rawSource.startsWith("redirect");
  if (redirects && !hosts) throw new Error(`rawSource "${rawSource}" needs the option hosts.`);

  function source({ searchParams: query }: URL, headers = {}): Answer {
    const message = messages.find(
      ({ justSent }, index) =>
        query.get("th") === messageId(index).toString(16) || query.get("permmsgid") === permanentId(index, justSent),
    );
    if (!message || query.get("attid") !== "0") return { status: 404, headers };
    return {
      status: 200,
      headers: { ...headers, "content-type": "message/rfc822", "content-disposition": "attachment" },
      body: Buffer.from(message.raw ?? plainMail(message, account)),
    };
  }

  function answer(url: URL, signedIn: boolean): Answer {
    if (url.host === ATTACHMENT_HOST) return source(url, rawSource === "redirect" ? CORS : {});
    if (!isDownload(url)) return { status: 404 };
    if (rawSource === "sign-in" || !signedIn) return SIGN_IN;
    if (!redirects) return source(url);
    return { status: 302, headers: { location: `https://${ATTACHMENT_HOST}/attachment/u/0/${url.search}` } };
  }

  await context.addCookies([{ name: "SID", value: "1", url: `https://${MAIL_HOST}/`, httpOnly: true }]);
  // A route does not see the cookies of a service worker's request, so only the real server checks them.
  await context.route(isDownload, (route, request) =>
    hosts ? route.continue() : route.fulfill(answer(new URL(request.url()), true)),
  );
  for (const host of GMAIL_HOSTS) {
    hosts?.handle(host, (request, response) => {
      if (request.url?.includes("view=att") && onSource?.(request, response)) return;
      const signedIn = /\bSID=/.test(request.headers.cookie ?? "");
      const { status, headers, body } = answer(new URL(`https://${host}${request.url}`), signedIn);
      response.writeHead(status, headers).end(body);
    });
  }
}
