import browser, { type Runtime } from "webextension-polyfill";
import type { WorkerApi } from "../../src/protocol/requests/worker.ts";
import { CANCEL, serve, type Tell } from "../../src/protocol/rpc/channel.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { backup } from "../features/backup/handlers.ts";
import { check } from "../features/check/handlers.ts";
import { compose } from "../features/compose/handlers.ts";
import { contacts } from "../features/contacts/handlers.ts";
import { downloads } from "../features/downloads/handlers.ts";
import { files } from "../features/files/handlers.ts";
import { findKeys } from "../features/find-keys/handlers.ts";
import { ownKeys } from "../features/own-keys/handlers.ts";
import { pageApi } from "../features/page-api/handlers.ts";
import { preview } from "../features/preview/handlers.ts";
import { read } from "../features/read/handlers.ts";
import { search } from "../features/search/handlers.ts";
import { settings } from "../features/settings/handlers.ts";
import type { Caller, Handlers } from "../platform/caller.ts";
import { goFirst } from "../platform/long-jobs.ts";
import { type Schema, validate } from "../platform/schemas.ts";
import { mayAsk } from "./access.ts";
import { contextOf, identify } from "./context.ts";
import { INPUTS } from "./inputs.ts";

const HANDLERS: Handlers<WorkerApi> = {
  ...contacts,
  ...downloads,
  ...findKeys,
  ...files,
  ...backup,
  ...ownKeys,
  ...pageApi,
  ...preview,
  ...read,
  ...compose,
  ...search,
  ...settings,
  ...check,
};

async function answer(
  { name, sender = {} }: Runtime.Port,
  input: unknown,
  signals: Pick<Caller, "signal" | "cancel" | "tell">,
): Promise<unknown> {
  const context = contextOf(sender);
  if (!context || !mayAsk(context, name)) throw new ExtensionError("forbidden");
  const identity = await identify(context, sender, input);
  const schema = (INPUTS as Record<string, Schema<unknown> | undefined>)[name];
  return HANDLERS[name]((schema ? validate(schema, input) : input) as never, { ...identity, ...signals });
}

export function route(port: Runtime.Port): Promise<void> {
  const asking = new AbortController();
  port.onDisconnect.addListener(() => asking.abort());
  const cancelling = new AbortController();
  port.onMessage.addListener((piece) => void (piece === CANCEL && cancelling.abort(new ExtensionError("cancelled"))));
  const tell: Tell = (interim) => void (asking.signal.aborted || port.postMessage(interim));
  const serving = serve(port, async (input) => {
    // The browser stops a worker that has been silent for 30 seconds, even in the middle of a request.
    const heartbeat = setInterval(() => browser.runtime.getPlatformInfo(), 20_000);
    try {
      return await answer(port, input, { signal: asking.signal, cancel: cancelling.signal, tell });
    } finally {
      clearInterval(heartbeat);
    }
  });
  if (contextOf(port.sender ?? {}) === "popup") goFirst(serving);
  return serving;
}
