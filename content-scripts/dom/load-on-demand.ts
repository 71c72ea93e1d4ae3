import type { OnDemandPart } from "../../src/protocol/requests/read.ts";
import { ask } from "../../src/protocol/requests/worker.ts";

const loading = new Map<OnDemandPart, Promise<unknown>>();

/**
 * Loads a folder's `on-demand.ts`. That is a bundle of its own, so it shares no state with the caller's modules.
 * The worker injects it, since `import()` never answers in a pop-out at about:blank.
 */
export async function loadOnDemand<Module>(part: OnDemandPart): Promise<Module> {
  if (!loading.has(part)) loading.set(part, ask("content.load", { part }));
  await loading.get(part)?.catch((error) => {
    loading.delete(part);
    throw error;
  });
  return Reflect.get(globalThis, `sealwax_${part}`);
}
