/**
 * A reader's second line to the worker, for progress and for large files. Chromium's ports carry only JSON, which takes
 * longer than decrypting does. Only the extension's own pages can join a `BroadcastChannel`, and its name is a secret.
 */
import { toBase64 } from "../../src/protocol/base64.ts";
import type { Reading, SideNotice } from "../../src/protocol/reading.ts";

const LARGE = 1 << 20;
/** A browser that keeps frames apart from their extension's worker never confirms. */
const CONFIRMATION_TIMEOUT = 1500;

function withFiles(reading: Reading<Uint8Array>, convert: (data: Uint8Array) => Uint8Array | string): Reading {
  const sections = reading.sections.map((section) => ({
    ...section,
    files: section.files.map((file) => ({ ...file, data: convert(file.data) })),
  }));
  return { ...reading, sections };
}

/** Gives the reading as JSON can carry it, or nothing if the reader has it by the side line. */
export async function withSideLine(
  name: string,
  read: (onLoaded: (bytes: number) => void) => Promise<Reading<Uint8Array>>,
): Promise<Reading | undefined> {
  const line = new BroadcastChannel(name);
  let isOpen = true;
  // A block's source may still be arriving after the block has been read.
  const tell = (notice: SideNotice): void => void (isOpen && line.postMessage(notice));
  try {
    const reading = await read((loaded) => tell({ loaded }));
    const size = reading.sections.flatMap(({ files }) => files).reduce((sum, { data }) => sum + data.length, 0);
    if (size < LARGE) return withFiles(reading, toBase64);
    // A view would take all of its buffer along, and with it whatever else the mail held.
    tell({ reading: withFiles(reading, (data) => (data.length < data.buffer.byteLength ? data.slice() : data)) });
    const isConfirmed = await new Promise((resolve) => {
      line.onmessage = () => resolve(true);
      setTimeout(resolve, CONFIRMATION_TIMEOUT, false);
    });
    return isConfirmed ? undefined : withFiles(reading, toBase64);
  } finally {
    isOpen = false;
    line.close();
  }
}
