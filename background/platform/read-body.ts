import { collect, toChunks } from "../../src/openpgp/chunks.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";

/** A response's body, refused as soon as it grows beyond `maxBytes` bytes. */
export function readBody({ body }: Response, maxBytes: number): Promise<Uint8Array> {
  async function* bounded(): AsyncGenerator<Uint8Array> {
    let length = 0;
    for await (const chunk of toChunks(body ?? "")) {
      length += chunk.length;
      if (length > maxBytes) throw new ExtensionError("limit", `The answer is larger than ${maxBytes} bytes`);
      yield chunk;
    }
  }
  return collect(bounded());
}
