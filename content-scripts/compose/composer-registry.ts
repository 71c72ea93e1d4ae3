/** The composers of this document. */
import type { ContentScriptApi } from "../../src/protocol/requests/content-script.ts";
import { ask } from "../../src/protocol/requests/worker.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { newSecret } from "../dom/embed.ts";
import { type Composer, mountComposer, type Stage } from "./composer-frame.ts";
import type { OriginalIn } from "./editor-snapshot.ts";
import { takeEditorSnapshot } from "./editor-snapshot.ts";
import { GivenFiles } from "./given-files.ts";
import { removeCopies } from "./old-copies.ts";
import type { Opening } from "./private-by-default.ts";
import type { Target } from "./windows.ts";

export interface Composers extends Pick<ContentScriptApi, "composer" | "editorSnapshot" | "removeCopies" | "insert"> {
  open(target: Target, opening?: Opening): Promise<void>;
  /** For a window that is made for one mail. It takes the place of a composer that its root has. */
  mount(target: Target, onStage: (stage: Stage) => void): Promise<Composer>;
}

export function serveComposers(
  originalIn: OriginalIn,
  onStage: (root: Element, stage: Stage) => void,
  signal: AbortSignal,
): Composers {
  const composers = new Map<Element, Composer>();
  /** What outlasts each composer of a window. The worker knows the window's draft by its secret. */
  const windows = new WeakMap<Element, { secret: string; given: GivenFiles }>();

  async function open(target: Target, opening?: Opening): Promise<void> {
    const { frameId } = await ask("content.hello");
    const { root } = target.compose;
    if (opening?.sendEvent) await target.compose.unfoldQuote();
    // A composer opens by itself only in a window that has had none.
    if (opening && (opening.sendEvent ? composers : windows).has(root)) return;
    const known = composers.get(root);
    if (known) return known.edit();
    add(target, frameId, opening ?? {}, (stage) => onStage(root, stage));
  }

  async function mount(target: Target, listener: (stage: Stage) => void): Promise<Composer> {
    const { frameId } = await ask("content.hello");
    composers.get(target.compose.root)?.close();
    windows.delete(target.compose.root);
    return add(target, frameId, {}, listener);
  }

  function add(target: Target, frameId: number, opening: Opening, listener: (stage: Stage) => void): Composer {
    const { root } = target.compose;
    const { secret, given } = windows.get(root) ?? { secret: newSecret(), given: new GivenFiles(target.compose) };
    windows.set(root, { secret, given });
    target.compose.unfoldRecipients();
    const composer = mountComposer(target, given, { frameId, secret }, opening, (stage) => {
      if (stage === "closed") composers.delete(root);
      listener(stage);
    });
    composers.set(root, composer);
    return composer;
  }

  signal.addEventListener("abort", () => {
    for (const composer of composers.values()) composer.close();
  });

  function find({ secret }: { secret: string }): Composer {
    const composer = [...composers.values()].find((one) => one.secret === secret);
    if (!composer) throw new ExtensionError("forbidden");
    return composer;
  }

  return {
    open,
    mount,
    composer: (input) => find(input).state(),
    editorSnapshot: (input) => takeEditorSnapshot(find(input).compose, originalIn),
    removeCopies: (input) => removeCopies(find(input).compose, input.copies),
    insert: (input) => find(input).insert(input),
  };
}
