/** What passes between the API's object in the page's world and the content script. It is JSON, which every browser hands over. */

/** The object cancels `CONNECT` if it takes its place in the page. */
export const [CONNECT, DISCONNECT, CALL, RESULT] = ["connect", "disconnect", "call", "result"].map(
  (name) => `sealwax-api-${name}`,
);

export type Method =
  | "createDisplayContainer"
  | "createEditorContainer"
  | "encrypt"
  | "createDraft"
  | "validKeyForAddress"
  | "hasPrivateKey"
  | "exportOwnPublicKey"
  | "importPublicKey"
  | "openSettings";

/** All but `LIMIT_EXCEEDED` and `NO_USER_GESTURE` are Mailvelope's. */
export type ErrorCode =
  | "TYPE_MISMATCH"
  | "INVALID_OPTIONS"
  | "NO_CONNECTION"
  | "WRONG_ARMORED_TYPE"
  | "ARMOR_PARSE_ERROR"
  | "FEATURE_DEPRECATED"
  | "ENCRYPT_IN_PROGRESS"
  | "ENCRYPT_QUOTA_SIZE"
  | "NO_KEY_FOR_RECIPIENT"
  | "NO_KEY_FOR_ENCRYPTION"
  | "NO_KEY_FOR_ADDRESS"
  | "PWD_DIALOG_CANCEL"
  | "IMPORT_ERROR"
  | "LIMIT_EXCEEDED"
  | "NO_USER_GESTURE";

export class ApiError extends Error {
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

export interface Call {
  readonly id: number;
  readonly method: Method;
  readonly args: readonly unknown[];
}

export interface Result {
  readonly id: number;
  readonly value?: unknown;
  readonly error?: Pick<ApiError, "code" | "message">;
}

/** In characters. It holds Mailvelope's default quota, once that is encoded twice. */
export const MAX_CALL = 48 << 20;

export function send(type: string, message: Call | Result): void {
  const detail = JSON.stringify(message);
  if (type === CALL && detail.length > MAX_CALL) throw new ApiError("LIMIT_EXCEEDED", "The arguments are too large");
  document.dispatchEvent(new CustomEvent(type, { detail }));
}

/** A page can send these events too, so what is no JSON object is passed over. */
export function listen<Message>(type: string, listener: (message: Message) => void, signal: AbortSignal): void {
  function onEvent(event: Event): void {
    const { detail } = event as CustomEvent;
    if (typeof detail !== "string" || (type === CALL && detail.length > MAX_CALL)) return;
    try {
      listener(Object(JSON.parse(detail)));
    } catch {}
  }
  document.addEventListener(type, onEvent, { signal });
}
