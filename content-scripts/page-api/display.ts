/** Readers in an element that the page has named. Whether a mail opens is shown there, and never told to the page. */
import { t } from "../../src/i18n/i18n.ts";
import { BLOCKS_PER_PAGE, type Block, findBlocks } from "../../src/mail/blocks.ts";
import { setStyle } from "../dom/embed.ts";
import { ReaderFrame } from "../read/reader-frame.ts";
import type { ReaderRegistry } from "../read/reader-registry.ts";
import type { PageMail } from "../webmails/webmail.ts";
import { ApiError, type Result } from "./messages.ts";

class ContainedReader extends ReaderFrame {
  /** What was put into the container with it. */
  companions: ChildNode[] = [];

  override remove(): void {
    for (const node of this.companions) node.remove();
    super.remove();
  }
}

interface Display {
  readonly container: HTMLElement;
  readonly text: string;
  readonly sender?: string;
  /** The mail around the container, on a site with a module. */
  readonly mail?: PageMail;
}

/** Roundcube hides each element beside a frame, so the words around a block are bare text. */
function wordsBetween({ container, text }: Display, start: number, end?: number): Text[] {
  const words = text.slice(start, end).trim();
  if (words) setStyle(container, "white-space:pre-wrap");
  return words ? [new Text(words)] : [];
}

function mount(frames: ReaderRegistry, frameId: number, display: Display, blocks: readonly Block[]): void {
  const { container, sender, mail } = display;
  const before = blocks.map(({ start }, i) => wordsBetween(display, blocks[i - 1]?.end ?? 0, start));
  const after = wordsBetween(display, blocks[blocks.length - 1].end);
  const hasOtherParts = !!mail && mail.body.textContent.trim() !== container.textContent.trim();
  const partial = hasOtherParts || blocks.length + before.flat().length + after.length > 1;
  const hasHtml = /PGPexch/i.test(`${mail?.attachmentNames()}`);
  for (const [i, { kind: block, start, end, complete, quoted }] of blocks.entries()) {
    const text = display.text.slice(start, end);
    const source = { kind: "block", block, origin, sender, text, complete, quoted, partial, hasHtml } as const;
    const frame = new ContainedReader(frameId, source, mail);
    // A caller expects a frame at once, and Roundcube would hide a placeholder.
    frame.open();
    const original = Object.assign(document.createElement("pre"), { textContent: text });
    const following = [original, ...(i === blocks.length - 1 ? after : [])];
    setStyle(original, "display:none");
    setStyle(frame.element, "min-height:0");
    frame.companions = [...before[i], ...following];
    frames.add(frame, () => {
      container.append(...before[i], frame.element, ...following);
      return [original];
    });
  }
}

/** They take the place of the container's earlier readers. */
export function showIn(frames: ReaderRegistry, frameId: number, display: Display): Pick<Result, "error"> {
  const blocks = findBlocks(display.text);
  if (blocks.length === 0)
    return { error: { code: "ARMOR_PARSE_ERROR", message: t("The encrypted message is incomplete.") } };
  frames.remove(({ element }) => !element.isConnected || element.parentElement === display.container);
  if (frames.all.length + blocks.length > BLOCKS_PER_PAGE)
    throw new ApiError("LIMIT_EXCEEDED", `A page shows at most ${BLOCKS_PER_PAGE} blocks`);
  mount(frames, frameId, display, blocks);
  return {};
}
