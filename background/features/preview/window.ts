/** Hands a preview to its window. It waits in memory alone, and the window's address holds only a random id. */
import type { Preview } from "../../../src/protocol/model/preview.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { subscribe } from "../../platform/events.ts";
import { openWindow } from "../../platform/windows.ts";
import { currentSession } from "../../vault/unlocked.ts";

/** Milliseconds in which a window has to ask. The reader's request keeps the worker running meanwhile. */
const PATIENCE = 30_000;

const waiting = new Map<string, { readonly preview: Preview; done(): void }>();

subscribe(["locking"], () => {
  for (const { done } of waiting.values()) done();
  waiting.clear();
});

export async function show(preview: Preview): Promise<void> {
  const id = crypto.randomUUID();
  const { promise: taken, resolve: done, reject } = Promise.withResolvers<void>();
  waiting.set(id, { preview, done });
  const timer = setTimeout(reject, PATIENCE, new ExtensionError("interrupted"));
  try {
    await Promise.all([openWindow("preview", `id=${id}`), taken]);
  } finally {
    clearTimeout(timer);
    waiting.delete(id);
  }
}

export async function take({ id }: { id: string }): Promise<{ preview: Preview; locksAt?: number }> {
  const { locksAt } = await currentSession();
  const entry = waiting.get(id);
  if (!entry) throw new ExtensionError("message-gone");
  waiting.delete(id);
  entry.done();
  return { preview: entry.preview, locksAt };
}
