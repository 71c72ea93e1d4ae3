import { writeField } from "../../dom/editor.ts";
import { press } from "../../dom/press.ts";
import { outside } from "../../dom/select.ts";
import { addressesIn, addressOf, headersBy } from "../addresses.ts";
import { answerKind } from "../answer-kind.ts";
import { windowsBy } from "../generic/compose.ts";
import { mailsBy } from "../generic/read.ts";
import { sourceAt } from "../mail-source.ts";
import type { ComposeWindow, Webmail } from "../webmail.ts";
import { account } from "./account.ts";
import { selectors } from "./selectors.ts";
import { linkOf, sourceOf } from "./source.ts";

const read = mailsBy(selectors, (body) => {
  const message = body.closest(selectors.message);
  return {
    sender: () => outside(body, message, selectors.sender)[0]?.getAttribute("email")?.toLowerCase(),
    attachmentNames: () => outside(body, message, selectors.attachmentName).map((name) => name.textContent),
    source: () => sourceOf(message),
    link: () => linkOf(message),
    isQuoted: (node) => !!node.parentElement?.closest(selectors.quote),
    trimButton: () => body.querySelector(selectors.trimButton),
  };
});

const compose = windowsBy(selectors, ({ root, editor, attachments }) => {
  const find = (selector: string): HTMLInputElement | null => root.querySelector(selector);
  const isUnfolded = (): boolean => !!editor().querySelector(selectors.quote);
  const hasHiddenQuote = (): boolean => !!find(selectors.foldedQuote)?.value && !isUnfolded();
  const headers: ComposeWindow["headers"] = () =>
    headersBy(addressOf(find(selectors.alias)?.value ?? "") || account(), (name) =>
      outside(editor(), root, selectors.field(name)).flatMap((entry) =>
        addressesIn(entry.getAttribute("data-hovercard-id") ?? (entry as HTMLInputElement).value),
      ),
    );
  const answer = answerKind({ root, headers }, selectors.summary);
  return {
    headers,
    kind: () => (root.closest(selectors.thread) || isUnfolded() || hasHiddenQuote() ? answer : "new"),
    draftId: () => find(selectors.draftId)?.value.match(/.*\d.*/)?.[0],
    // An inline reply stands below the mail that it answers. A floating window may belong to another thread.
    original() {
      const isInline = (isUnfolded() || hasHiddenQuote()) && !root.closest(selectors.floating);
      const thread = root.closest(selectors.thread) ?? (isInline ? document : null);
      const body = [...(thread?.querySelectorAll(selectors.body) ?? [])].findLast(
        (one) => one.compareDocumentPosition(root) === Node.DOCUMENT_POSITION_FOLLOWING,
      );
      if (body) return { kind: "in-page", body };
      const mails = attachments().flatMap((card) => {
        const link = card.querySelector<HTMLAnchorElement>(selectors.attachedLink);
        return link && /\.eml(?![.\w])/.test(link.textContent) ? { card, source: sourceAt(link.href) } : [];
      });
      return mails.length > 0 && !hasHiddenQuote() && !isUnfolded() ? { kind: "attached", mails } : { kind: "none" };
    },
    hasHiddenQuote,
    async unfoldQuote() {
      const toggle = hasHiddenQuote() ? find(selectors.unfold) : null;
      if (toggle) press(toggle);
      for (let tries = toggle ? 20 : 0; tries > 0 && hasHiddenQuote(); tries--)
        await new Promise((resume) => setTimeout(resume, 50));
    },
    // Gmail may keep its copy of a quote even after unfolding it.
    emptyHiddenQuote() {
      const field = find(selectors.foldedQuote);
      return field && hasHiddenQuote() ? writeField(field, "") : () => {};
    },
  };
});

export const gmail: Webmail = {
  name: "gmail",
  recognises: () => location.hostname === "mail.google.com",
  read,
  compose: {
    find() {
      account();
      return compose.find();
    },
    // The page's changes include those of its title, so the account is known before a chat notice can hide it.
    isIn(node) {
      account();
      return compose.isIn(node);
    },
  },
};
