/** The pictures that one editor has shown. They outlast their removal from the text, so that "undo" brings them back. */
import type { DraftFile } from "../../../src/protocol/model/draft.ts";
import { fromBase64 } from "../../../src/protocol/rpc/base64.ts";

export const PICTURE_TYPES = ["image/png", "image/jpeg", "image/gif", "image/webp"];

interface Picture {
  readonly file: DraftFile;
  readonly url: string;
}

/** RFC 2397. */
function fileIn(address: string, name: string): DraftFile | undefined {
  const [head, type] = /^data:(image\/\w+);base64,/.exec(address) ?? [];
  const data = head && address.slice(head.length).replace(/\s/g, "");
  if (!type || !data || data.length % 4 > 0 || /[^A-Za-z0-9+/=]|=[^=]|===/.test(data)) return undefined;
  const fileName = /^[^/\\]+\.\w{3,4}$/.test(name) ? name : `picture.${type.slice("image/".length)}`;
  return { id: crypto.randomUUID(), name: fileName, type, data };
}

const isNamedBy = (address: string, { contentId }: DraftFile): boolean =>
  !!contentId && [contentId, encodeURIComponent(contentId)].some((id) => address === `cid:${id}`);

export class Pictures {
  readonly #all: Picture[] = [];

  /** Gives the address under which the editor shows it. */
  add(given: DraftFile): string {
    const known = this.#all.find(({ file }) => file.id === given.id);
    if (known) return known.url;
    const contentId = /^[\w.@-]{1,64}$/.test(given.contentId ?? "")
      ? given.contentId
      : `${crypto.randomUUID()}@mail.invalid`;
    const url = URL.createObjectURL(new Blob([fromBase64(given.data)], { type: given.type }));
    this.#all.push({ file: { ...given, contentId }, url });
    return url;
  }

  /** For an address in HTML that comes in. Only a picture whose bytes are at hand gets one. */
  urlFor(address: string, name: string, files: readonly DraftFile[]): string | undefined {
    const known = [...files, ...this.#all.map(({ file }) => file)];
    const file = known.find((one) => isNamedBy(address, one)) ?? fileIn(address, name);
    return file && PICTURE_TYPES.includes(file.type) ? this.add(file) : undefined;
  }

  fileAt(url: string): DraftFile | undefined {
    return this.#all.find((one) => one.url === url)?.file;
  }

  has({ id }: DraftFile): boolean {
    return this.#all.some(({ file }) => file.id === id);
  }

  release(): void {
    for (const { url } of this.#all) URL.revokeObjectURL(url);
  }
}
