import type { Runtime } from "webextension-polyfill";
import type { Api, Input, Output } from "../../src/protocol/rpc/channel.ts";
import type { ComposerContext } from "../mail/frame-token.ts";
import type { ReaderContext } from "../mail/open-source.ts";

export interface Caller {
  readonly sender: Runtime.MessageSender;
  /** Set for a reader, once its token has been checked. */
  readonly frame?: ReaderContext;
  /** The same for a composer. */
  readonly desk?: ComposerContext;
  /** Aborts when the asker has gone. */
  readonly signal: AbortSignal;
  /** Aborts when the asker has clicked "Cancel", and waits to hear whether that was in time. */
  readonly cancel: AbortSignal;
}

/** The functions that answer a table of requests. */
export type Handlers<Table extends Api> = {
  readonly [Name in keyof Table]: (input: Input<Table[Name]>, caller: Caller) => Promise<Output<Table[Name]>>;
};
