/** Who has made a request, as far as the router has checked it. */
import type { ComposeState } from "../../src/protocol/model/compose.ts";
import type { FrameContent } from "../../src/protocol/model/frames.ts";
import type { Api, Input, Output, Tell } from "../../src/protocol/rpc/channel.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import type { FrameAddress } from "./tabs.ts";

/** The content script that mounted a frame, and the secret by which it knows that frame. */
export interface FrameRef extends FrameAddress {
  readonly secret: string;
}

export interface ReaderContext {
  readonly ref: FrameRef;
  readonly source: FrameContent;
  /** Hears how many bytes of the mail's source have arrived. */
  onLoaded?(bytes: number): void;
}

export interface ComposerContext {
  readonly ref: FrameRef;
  readonly state: ComposeState;
}

export type Identity =
  | ({ readonly context: "content"; readonly origin: string } & FrameAddress)
  | ({ readonly context: "reader" } & ReaderContext)
  | ({ readonly context: "composer" } & ComposerContext)
  | { readonly context: "popup" | "manager" | "prompt" | "consent" | "confirm" | "preview" };

export type Context = Identity["context"];

export type Caller = Identity & {
  /** Aborts when the caller has gone. */
  readonly signal: AbortSignal;
  /** Aborts when the user has clicked "Cancel", and waits to hear whether that was in time. */
  readonly cancel: AbortSignal;
  readonly tell: Tell;
};

/** For a request that only one context may send. */
export function callerAs<C extends Context>(context: C, caller: Caller): Caller & { context: C } {
  if (caller.context !== context) throw new ExtensionError("forbidden");
  return caller as Caller & { context: C };
}

/** The functions that answer a table of requests. */
export type Handlers<Table extends Api> = {
  readonly [Name in keyof Table]: (input: Input<Table[Name]>, caller: Caller) => Promise<Output<Table[Name]>>;
};
