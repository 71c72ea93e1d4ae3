import { fileURLToPath } from "node:url";
import type { BrowserContext, Page, Request } from "@playwright/test";
import { scrambleSelector } from "./site/scramble.js";

/** Text, or a tag name followed by optional attributes and the children. Trusted Types rule out markup strings. */
export type Tree = string | [name: string, ...(Record<string, string> | Tree)[]];

export type Message = {
  from: { name: string; address: string };
  subject: string;
  text?: string;
  /** The body to show in place of `text`. */
  html?: Tree;
  /** The file names on the attachment cards. */
  attachments?: string[];
  /** Gmail only: the RFC 5322 source, by default a text/plain mail of `text`. */
  raw?: string | Uint8Array;
  /** Gmail only: a longer body is cut after this many characters. */
  clipAt?: number;
};

export type Mailbox = {
  account: string;
  messages: Message[];
  /** Makes every class name meaningless, and the ids and attributes of the reading view too, as a redesign would. */
  scramble?: boolean;
  dark?: boolean;
  /** Every row opens all the messages as one conversation. */
  thread?: boolean;
};

export type Draft = { to: string | string[]; subject: string; text: string };
export type Sent = { to: string[]; subject: string; text: string };

type Site = {
  url: string;
  /** The file in site/ that every path under /mail/ answers with. */
  document: string;
  selectors: Record<"form" | "to" | "subject" | "editor" | "send", string>;
  /** What the provider does to the plain-text part after Send. */
  afterSend?: (text: string) => string;
};

const POLICY = "script-src 'self'; frame-src 'self'; require-trusted-types-for 'script'";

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
  const { url, selectors, afterSend = (text) => text } = site;
  const root = new URL("/", url).href;
  const select = (selector: string) => (mailbox.scramble ? scrambleSelector(selector) : selector);

  await context.route(`${root}**`, (route) => {
    const { pathname } = new URL(route.request().url());
    const asset = pathname.match(/^\/site\/([\w-]+\.(?:js|css))$/)?.[1];
    if (asset) return route.fulfill({ path: siteFile(asset) });
    if (pathname === "/api/mailbox") {
      const messages = mailbox.messages.map(({ raw, ...shown }) => shown);
      return route.fulfill({ json: { ...mailbox, messages } });
    }
    if (pathname === "/api/draft" || pathname === "/api/send") return route.fulfill({ json: {} });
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

  async function visit(page: Page) {
    if (!page.url().startsWith(root)) await page.goto(url);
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

    /** Types a new message and leaves the focus in its body. */
    async compose(page: Page, { to, subject, text }: Draft) {
      await visit(page);
      await page.locator(select("button.write")).click();
      const form = page.locator(select(selectors.form)).last();
      await form.locator(select(selectors.to)).click();
      for (const recipient of [to].flat()) await page.keyboard.type(`${recipient},`);
      await form.locator(select(selectors.subject)).pressSequentially(subject);
      await form.locator(select(selectors.editor)).click();
      await page.keyboard.type(text);
    },

    /** Clicks Send in the newest form and returns the mail with the plain-text part that its recipients would get. */
    async send(page: Page): Promise<Sent> {
      const [response] = await Promise.all([
        page.waitForResponse(`${root}api/send`),
        page.locator(select(selectors.form)).last().locator(select(selectors.send)).click(),
      ]);
      const { to, subject, text } = response.request().postDataJSON();
      return { to, subject, text: afterSend(text) };
    },
  };
}
