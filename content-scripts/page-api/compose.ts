/**
 * An editor container as a compose window. Where the site has a module, its window around the container adds what the
 * API does not tell: the sender, the fields of the recipients, the subject, and whether this is a forward or a draft.
 */
import { findBlocks } from "../../src/mail/blocks.ts";
import { type AddressHeaders, type ComposeKind, recipientsOf } from "../../src/protocol/model/compose.ts";
import { textOf } from "../dom/editor.ts";
import { windowAt } from "../webmails/generic/compose.ts";
import type { ComposeWindow } from "../webmails/webmail.ts";
import type { EditorOptions } from "./arguments.ts";

/** Only a mail's one block is ever quoted. */
function blockIn(text: string): string {
  const [block, ...others] = findBlocks(text).filter(({ kind, quoted }) => kind === "message" && !quoted);
  return block && others.length === 0 ? text.slice(block.start, block.end) : text;
}

/** Roundcube gives a draft of its own as a mail to quote. */
export const draftIn = ({ armoredDraft, quotedMail }: EditorOptions, site?: ComposeWindow): string | undefined =>
  armoredDraft ?? (site?.original().kind === "site-draft" ? quotedMail : undefined);

/** Whether the fields of a site's window name just these people, apart from the sender. */
export function names(headers: AddressHeaders, addresses: readonly string[]): boolean {
  const key = (list: readonly string[]): string =>
    [...new Set([...list, headers.from ?? ""].map((one) => one.toLowerCase()))].sort().join("\n");
  return key(recipientsOf(headers)) === key(addresses);
}

function startingText(options: EditorOptions, site?: ComposeWindow): string {
  const { quotedMail, predefinedText, quotedMailHeader } = options;
  if (!quotedMail) return predefinedText;
  // The site's own editor has its signature, and the header of a forward.
  const own = !predefinedText && site && textOf(site.editor());
  return own || [predefinedText, quotedMailHeader].filter(Boolean).join("\n\n");
}

function kindOf({ quotedMail, quotedMailIndent, keepAttachments }: EditorOptions): ComposeKind {
  return !quotedMail ? "new" : keepAttachments && !quotedMailIndent ? "forward" : "reply";
}

/** The composer goes before `anchor`. The text that it starts from waits in an editor that is never in the page. */
export function windowIn(
  container: Element,
  anchor: HTMLElement,
  options: EditorOptions,
  headers: () => AddressHeaders,
  site?: ComposeWindow,
): ComposeWindow {
  const draft = draftIn(options, site);
  const { quotedMail, quotedMailIndent: indents, keepAttachments: keepsFiles } = options;
  const value = draft ? blockIn(draft) : startingText(options, site);
  const editor = Object.assign(document.createElement("textarea"), { value });
  const quote = quotedMail ? { original: blockIn(quotedMail), quoting: { indents, keepsFiles } } : {};
  return {
    ...(site ?? { ...windowAt(container, () => editor, { send: "" }), kind: () => kindOf(options) }),
    editor: () => editor,
    box: () => anchor,
    headers,
    original: () => ({ kind: "given", parts: draft ? { isSiteDraft: true } : quote }),
    // The site sends nothing but what `encrypt` gives it.
    isSend: () => false,
  };
}
