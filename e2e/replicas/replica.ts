import { fileURLToPath } from "node:url";
import type { BrowserContext, Locator, Page, Request } from "@playwright/test";
import { typeLines } from "../typing.ts";
import { scrambleSelector } from "./site/scramble.js";

/** Text, or a tag name followed by optional attributes and the children. Trusted Types rule out markup strings. */
type Tree = string | [name: string, ...(Record<string, string> | Tree)[]];

export type Message = {
  from: { name: string; address: string };
  /** Whom "Reply all" adds. */
  cc?: Message["from"][];
  subject: string;
  text?: string;
  /** The body to show in place of `text`. */
  html?: Tree;
  /** The file names on the attachment cards. */
  attachments?: string[];
  /** Outlook only: what each of those cards downloads. */
  files?: (string | Uint8Array)[];
  /** The RFC 5322 source, in Gmail by default a text/plain mail of `text`. */
  raw?: string | Uint8Array;
  /** Gmail only: a longer body is cut after this many characters. */
  clipAt?: number;
  /** Gmail only: a mail that has not synced yet. Its wrong legacy id is that of the first mail. */
  justSent?: "no-legacy-id" | "wrong-legacy-id";
};

export type Mailbox = {
  account: string;
  messages: Message[];
  /** Makes every class name meaningless, and the ids and attributes of the reading view too, as a redesign would. */
  scramble?: boolean;
  dark?: boolean;
  /** Every row opens all the messages as one conversation. */
  thread?: boolean;
  /** The plain-text part of a sent mail keeps its no-break spaces. */
  keepsNoBreak?: boolean;
  /** Gmail only: a reply's hidden field keeps the quote after it is unfolded. */
  keepsQuote?: boolean;
  /** The lines that the site puts into each new mail, reply and forward. */
  signature?: string[];
};

export type Draft = { to?: string | string[]; bcc?: string; subject?: string; text?: string };
export type Sent = Record<"to" | "cc" | "bcc", string[]> & {
  subject: string;
  text: string;
  files: { name: string; data: Buffer }[];
};

type Site = {
  url: string;
  /** The file in site/ that every path under /mail/ answers with. */
  document: string;
  selectors: Record<"form" | "to" | "bcc" | "subject" | "editor" | "send", string>;
};

const POLICY = "script-src 'self'; frame-src 'self'; require-trusted-types-for 'script'";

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

/** What Gmail does to the plain-text part after Send. Nothing is known of Outlook, so it is taken to do the same. */
const afterSend = (text: string) =>
  text
    .split("\n")
    .flatMap((line) => wrap(line.replace(/ +$/, "")))
    .join("\n");

const siteFile = (name: string) => fileURLToPath(new URL(`site/${name}`, import.meta.url));

function pageUrlOf(request: Request) {
  try {
    return request.frame().page().url();
  } catch {
    // A service worker's request, and a new window's first, have no frame.
    return "";
  }
}

export async function serveReplica(context: BrowserContext, mailbox: Mailbox, site: Site) {
  const { url, selectors } = site;
  const root = new URL("/", url).href;
  const select = (selector: string) => (mailbox.scramble ? scrambleSelector(selector) : selector);

  await context.route(`${root}**`, (route) => {
    const { pathname } = new URL(route.request().url());
    const asset = pathname.match(/^\/site\/([\w-]+\.(?:js|css))$/)?.[1];
    if (asset) return route.fulfill({ path: siteFile(asset) });
    if (pathname === "/api/mailbox") {
      const messages = mailbox.messages.map(({ raw, files, ...shown }) => shown);
      return route.fulfill({ json: { ...mailbox, messages } });
    }
    if (pathname === "/api/draft" || pathname === "/api/send") return route.fulfill({ json: {} });
    if (pathname === "/api/kept") return route.fulfill({ json: lastDraft() });
    if (pathname.startsWith("/mail/") && route.request().isNavigationRequest()) {
      return route.fulfill({ path: siteFile(site.document), headers: { "content-security-policy": POLICY } });
    }
    return route.fulfill({ status: 404 });
  });

  // Requests to other hosts and from frames in the page count too: a leak could take any of these ways.
  const requests: { url: string; body: string }[] = [];
  context.on("request", (request) => {
    if (request.url().startsWith(root) || pageUrlOf(request).startsWith(root)) {
      requests.push({ url: request.url(), body: request.postData() ?? "" });
    }
  });

  function lastDraft() {
    const draft = JSON.parse(requests.findLast((one) => one.url === `${root}api/draft`).body);
    const people = ["to", "cc", "bcc"].map((name) => [name, draft[name].map((address) => ({ address }))]);
    return { ...draft, ...Object.fromEntries(people) };
  }

  async function visit(page: Page) {
    if (!page.url().startsWith(root)) await page.goto(url);
  }

  const form = (page: Page) => page.locator(select(selectors.form)).last();
  const sendButton = (within: Locator) => within.locator(select(selectors.send));

  async function addRecipient(page: Page, recipient: string, field: "to" | "bcc" = "to") {
    await form(page).locator(select(selectors[field])).press("End");
    await page.keyboard.insertText(recipient);
    await page.keyboard.type(",");
  }

  async function fill(page: Page, { to = [], bcc, subject = "Hallo", text = "" }: Draft) {
    for (const recipient of [to].flat()) await addRecipient(page, recipient);
    if (bcc) await addRecipient(page, bcc, "bcc");
    await form(page).locator(select(selectors.subject)).fill(subject);
    await form(page).locator(select(selectors.editor)).click();
    await typeLines(page, text);
  }

  return {
    url,
    requests,

    /** Clicks a row of the list and waits for its message, which replaces the one before without a reload. */
    async open(page: Page, index: number) {
      await visit(page);
      const row = page.locator(select(".list > a")).nth(index);
      await row.click();
      await row.and(page.locator("[aria-current]")).waitFor();
    },

    /** The newest compose window. */
    form,

    /** Types a new message and leaves the focus in its body. */
    async compose(page: Page, draft: Draft) {
      await visit(page);
      await page.locator(select("button.write")).click();
      await fill(page, draft);
    },

    /** The same in a window of its own, which it returns. */
    async popOut(page: Page, draft: Draft) {
      await visit(page);
      const [popup] = await Promise.all([page.waitForEvent("popup"), page.locator("button.pop-out").click()]);
      await fill(popup, draft);
      return popup;
    },

    reply: (page: Page) => page.locator("button.reply").click(),
    replyAll: (page: Page) => page.locator("button[value=reply-all]").click(),
    forward: (page: Page) => page.locator("button[value=forward]").click(),
    forwardAsAttachment: (page: Page) => page.locator("button[value=attach]").click(),

    /** Shows a message in a window of its own, which it returns. */
    async openInWindow(page: Page, index: number) {
      await visit(page);
      const [popup] = await Promise.all([page.waitForEvent("popup"), page.locator(".list > a").nth(index).dblclick()]);
      return popup;
    },

    /** Closes the newest compose window, reloads the page, and opens the draft as the server has kept it. */
    async reopenDraft(page: Page) {
      await Promise.all([page.waitForResponse(`${root}api/draft`), form(page).locator(".close").click()]);
      await page.reload();
      await page.locator("button.write:enabled ~ button.drafts").click();
      await form(page).waitFor();
    },

    /** Uses the site's own button on the first card with this name. */
    removeFile: (page: Page, name: string) =>
      form(page).locator(".upload", { hasText: name }).first().locator(".remove").click(),

    /** How many mails have left. */
    sentCount: () => requests.filter((one) => one.url === `${root}api/send`).length,

    addRecipient,
    sendButton,

    /** Clicks Send and returns the mail with the plain-text part that its recipients would get. */
    async send(page: Page, within = form(page)): Promise<Sent> {
      const [request] = await Promise.all([
        context.waitForEvent("request", (one) => one.url() === `${root}api/send`),
        sendButton(within).click(),
      ]);
      const { id, html, text, files, ...mail } = request.postDataJSON();
      return {
        ...mail,
        text: afterSend(text),
        files: files.map(({ name, data }) => ({ name, data: Buffer.from(data, "base64") })),
      };
    },
  };
}
