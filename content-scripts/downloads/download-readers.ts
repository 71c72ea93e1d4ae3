/** The frames that say which click opens a mail, and that then show what was downloaded. */
import type { DownloadHint } from "../../src/protocol/model/frames.ts";
import { ReaderFrame } from "../read/reader-frame.ts";
import type { ReaderRegistry } from "../read/reader-registry.ts";
import type { Place } from "./places.ts";

export class DownloadReaders {
  readonly #frames: ReaderRegistry;
  readonly #onPress: (place: Place) => void;
  readonly #places = new WeakMap<ReaderFrame, Place>();

  constructor(frames: ReaderRegistry, onPress: (place: Place) => void) {
    this.#frames = frames;
    this.#onPress = onPress;
  }

  get places(): Place[] {
    return this.#frames.all.flatMap((frame) => (frame.isIntact && this.#places.get(frame)) || []);
  }

  /** Gives a place its frame, or a new one if the hint has changed, as when cards arrive one by one. */
  async show(place: Place, hint: DownloadHint): Promise<ReaderFrame | undefined> {
    const frameId = await this.#frames.frameId();
    if (frameId === undefined || !place.isCurrent()) return undefined;
    const { mailId, mail, box } = place;
    const old = this.#frames.all.find((frame) => this.#places.get(frame)?.box === box);
    const source = { kind: "download", origin, sender: mail?.sender(), mailId, hint } as const;
    if (old?.isIntact && JSON.stringify(old.source) === JSON.stringify(source)) return old;
    this.#frames.remove((frame) => frame === old);
    const frame = new ReaderFrame(frameId, source, mail);
    frame.isCurrent = place.isCurrent;
    frame.onPress = () => this.#onPress(place);
    this.#places.set(frame, place);
    this.#frames.add(frame, () => {
      place.put(frame.element);
      return [];
    });
    return frame;
  }
}
