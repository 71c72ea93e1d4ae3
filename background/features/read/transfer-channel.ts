/**
 * A reader's second channel to the worker, for progress and for large files. Chromium's ports carry only JSON, which takes
 * longer than decrypting does. Only the extension's own pages can join a `BroadcastChannel` or post to its service worker,
 * and the channel's name is a secret.
 */
import { lengthOf } from "../../../src/openpgp/bytes.ts";
import type { DecryptedView, TransferMessage } from "../../../src/protocol/model/read.ts";
import { toBase64 } from "../../../src/protocol/rpc/base64.ts";

const LARGE = 1 << 20;
/** A browser that keeps frames apart from their extension's worker never answers. */
const ANSWER_TIMEOUT = 1500;

type Channel = MessagePort | BroadcastChannel;

/** The channels that wait for an answer, by name. */
const calling = new Map<unknown, (route: Channel | undefined) => void>();

export function takePort({ data: name, ports: [port] }: MessageEvent): void {
  if (port) calling.get(name)?.(port);
}

/** A port takes a file over as it is, where the channel copies it at each of several steps. */
function call(channel: BroadcastChannel): Promise<Channel | undefined> {
  return new Promise<Channel | undefined>((resolve) => {
    calling.set(channel.name, resolve);
    channel.onmessage = () => resolve(channel);
    setTimeout(resolve, ANSWER_TIMEOUT, undefined);
    channel.postMessage({ call: true } satisfies TransferMessage);
  }).finally(() => calling.delete(channel.name));
}

const filesOf = ({ sections }: DecryptedView<Uint8Array>): Uint8Array[] =>
  sections.flatMap(({ files }) => files.map(({ data }) => data));

const textLengthOf = ({ sections }: DecryptedView<Uint8Array>): number =>
  sections
    .flatMap(({ bodies }) => bodies)
    .reduce((sum, { text = "", html = "" }) => sum + text.length + html.length, 0);

function withFiles<Data>(view: DecryptedView<Uint8Array>, convert: (data: Uint8Array) => Data): DecryptedView<Data> {
  const sections = view.sections.map((section) => ({
    ...section,
    files: section.files.map((file) => ({ ...file, data: convert(file.data) })),
  }));
  return { ...view, sections };
}

/** A view would take along whatever else its buffer holds, and a small file may be a key that is still being noted. */
const toGiveAway = (data: Uint8Array): Uint8Array =>
  data.length > LARGE && data.length === data.buffer.byteLength ? data : data.slice();

/** Gives the view as JSON can carry it, or nothing if it is on its way to the reader by the transfer channel. */
export async function withTransferChannel(
  name: string,
  read: (onLoaded: (bytes: number) => void) => Promise<DecryptedView<Uint8Array>>,
): Promise<DecryptedView | undefined> {
  const channel = new BroadcastChannel(name);
  let isOpen = true;
  try {
    // A block's source may still be arriving after the block has been read.
    const whole = await read((loaded) => void (isOpen && channel.postMessage({ loaded } satisfies TransferMessage)));
    const route = lengthOf(filesOf(whole)) + textLengthOf(whole) >= LARGE && (await call(channel));
    if (!route) return withFiles(whole, toBase64);
    const view = withFiles(whole, toGiveAway);
    const transfer = [...new Set(filesOf(view).map(({ buffer }) => buffer))];
    route.postMessage({ view } satisfies TransferMessage, { transfer });
    return undefined;
  } finally {
    isOpen = false;
    channel.close();
  }
}
