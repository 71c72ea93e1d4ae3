/** The native-messaging host. It lists keys, signs a digest and unwraps a session key, and passes nothing else to the agent. */
import { endianness } from "node:os";
import { concat, utf8, viewOf } from "../../openpgp/bytes.ts";
import { Certificate } from "../../openpgp/certificate/certificate.ts";
import { ChunkReader, toChunks } from "../../openpgp/chunks.ts";
import { readPublicKey } from "../../openpgp/packet/public-key.ts";
import type { HostApi, HostPiece, HostReply } from "../../protocol/requests/native.ts";
import { fromBase64, toBase64 } from "../../protocol/rpc/base64.ts";
import { toFailure } from "../lib/failure.ts";
import { print, stdin } from "../lib/io.ts";
import { Agent } from "./agent.ts";
import { GnupgFailure } from "./failure.ts";
import { heldKeys, operationsOf } from "./operations.ts";
import { exportOwnCertificates } from "./programs.ts";

const MAX_REQUEST = 1 << 16;
const PIECE = 1 << 18;
/** A prompt that nobody answers would keep the agent from asking for any other PIN. */
const TIMEOUT_MS = 180_000;
const LITTLE_ENDIAN = endianness() === "LE";

type Handlers = {
  [Name in keyof HostApi]: (...input: Parameters<HostApi[Name]>) => Promise<ReturnType<HostApi[Name]>>;
};

async function operationsFor(key: string): Promise<ReturnType<typeof operationsOf>> {
  return operationsOf(await Agent.find(), readPublicKey(fromBase64(key)));
}

const HANDLERS: Handlers = {
  async list() {
    const [agent, file] = [await Agent.find(), await exportOwnCertificates()];
    const listed = [];
    for (const certificate of file.length > 0 ? await Certificate.parseAll(file) : []) {
      const held = await heldKeys(agent, certificate);
      listed.push({
        certificate: toBase64(certificate.toBytes()),
        held: held.map(({ key }) => key.fingerprint),
        onCard: held.some(({ onCard }) => onCard),
      });
    }
    return listed;
  },
  async sign({ key, digest, hash }) {
    return toBase64(await (await operationsFor(key)).signer.sign(fromBase64(digest), hash));
  },
  async unwrap({ key, ciphertext }) {
    const output = await (await operationsFor(key)).decryptor.decrypt(fromBase64(ciphertext));
    return output && toBase64(output);
  },
};

/** Each message is JSON behind its length, which is in the machine's own byte order. */
async function receive(input: ChunkReader): Promise<{ name: keyof HostApi; input: never }> {
  const head = await input.upTo(4);
  const length = head.length === 4 ? viewOf(head).getUint32(0, LITTLE_ENDIAN) : 0;
  if (length === 0 || length > MAX_REQUEST) throw new Error("This is not a request from a browser");
  return JSON.parse(Buffer.from(await input.upTo(length)).toString());
}

async function send(reply: HostReply): Promise<void> {
  const text = JSON.stringify(reply);
  for (let i = 0; i < text.length; i += PIECE) {
    const piece: HostPiece = { piece: text.slice(i, i + PIECE), last: i + PIECE >= text.length };
    const [head, message] = [new Uint8Array(4), utf8(JSON.stringify(piece))];
    viewOf(head).setUint32(0, message.length, LITTLE_ENDIAN);
    await print(concat([head, message]));
  }
}

async function answer(): Promise<unknown> {
  const { name, input } = await receive(new ChunkReader(toChunks(stdin())));
  if (!Object.hasOwn(HANDLERS, name)) throw new Error("The host only lists keys, signs and unwraps");
  return HANDLERS[name](input);
}

/** Answers one request. Ending the process closes the line to the agent, which then takes its prompt down. */
export async function serveBrowser(): Promise<never> {
  const timeout = new Promise((_, reject) => setTimeout(reject, TIMEOUT_MS, new GnupgFailure("card-timeout")));
  const reply = await Promise.race([answer(), timeout]).then(
    (output): HostReply => ({ output }),
    (error): HostReply => ({
      problem: { code: error instanceof GnupgFailure ? error.code : "agent-failed", detail: toFailure(error).message },
    }),
  );
  await send(reply);
  process.exit();
}
