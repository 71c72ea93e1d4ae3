/** The files that Sealwax has given to one compose window, held against those that the window shows. */
import type { FilesInPage } from "../../src/protocol/model/compose.ts";
import type { ComposeWindow } from "../webmails/webmail.ts";
import { labelOf, names } from "./file-cards.ts";
import { noteArrived, noteUnderWay } from "./stray-files.ts";

interface GivenFile {
  readonly name: string;
  /** What had this name before the file came, and so is not the file. */
  readonly earlier: readonly Element[];
  /** Where it was last seen. */
  card?: Element;
}

/** `leftovers` were given at an earlier try, and are no part of the present mail. */
type Tally = FilesInPage & { readonly leftovers: readonly string[] };

/** Both make the previous mail the present one again. `cancel` is for files that the site never got. */
type Expectation = Record<"withdraw" | "cancel", () => void>;

export class GivenFiles {
  readonly #compose: ComposeWindow;
  #all: GivenFile[] = [];
  #present: GivenFile[] = [];

  constructor(compose: ComposeWindow) {
    this.#compose = compose;
  }

  /** The site's cards, and then whatever else could show a name, in case its cards have changed. */
  #places(cards: Element[]): Element[] {
    const { root, editor } = this.#compose;
    const known = [editor(), ...cards];
    const leaves = [...root.querySelectorAll(":not(:has(*))")];
    return [...cards, ...leaves.filter((leaf) => !known.some((one) => one.contains(leaf)))];
  }

  /** Call before the site gets the `added` files. */
  expect(kept: readonly string[], added: readonly string[]): Expectation {
    const previous = this.#present;
    const places = this.#places(this.#compose.attachments());
    const unused = [...previous];
    const take = (name: string): GivenFile | undefined => {
      const index = unused.findIndex((file) => file.name === name);
      return index < 0 ? undefined : unused.splice(index, 1)[0];
    };
    const created: GivenFile[] = [];
    const create = (name: string): GivenFile => {
      const file = { name, earlier: places.filter((place) => names(place, name)) };
      created.push(file);
      return file;
    };
    this.#present = [...kept.map((name) => take(name) ?? create(name)), ...added.map(create)];
    this.#all.push(...created);
    for (const { name } of created) noteUnderWay(name);
    const withdraw = (): void => {
      this.#present = previous;
    };
    return {
      withdraw,
      cancel: () => {
        withdraw();
        this.#all = this.#all.filter((file) => !created.includes(file));
        for (const { name } of created) noteArrived(name);
      },
    };
  }

  /** A site may draw its cards anew. Where it then has too few of one name, the oldest file is taken to be gone. */
  #findCards(cards: Element[]): Set<GivenFile> {
    const places = this.#all.length > 0 ? this.#places(cards) : [];
    const seen = new Set(this.#all.filter(({ card, name }) => card && places.includes(card) && names(card, name)));
    const taken = new Set([...seen].map(({ card }) => card));
    for (const file of this.#all.toReversed().filter((one) => !seen.has(one))) {
      const card = places.find(
        (place) => !taken.has(place) && !file.earlier.includes(place) && names(place, file.name),
      );
      if (!card) continue;
      if (!file.card) noteArrived(file.name);
      file.card = card;
      taken.add(card);
      seen.add(file);
    }
    return seen;
  }

  tally(): Tally {
    const cards = this.#compose.attachments();
    const seen = this.#findCards(cards);
    const ours = [...seen].map(({ card }) => card);
    return {
      missing: this.#present.filter((file) => !seen.has(file)).map(({ name }) => name),
      leftovers: [...seen].filter((file) => !this.#present.includes(file)).map(({ name }) => name),
      others: cards.filter((card) => !ours.includes(card)).map(labelOf),
    };
  }

  /** From now on they count as the site's own. Returns the labels that they then have. */
  disownLeftovers(): string[] {
    const leftovers = [...this.#findCards(this.#compose.attachments())].filter((file) => !this.#present.includes(file));
    this.#all = this.#all.filter((file) => !leftovers.includes(file));
    return leftovers.flatMap(({ card }) => (card ? labelOf(card) : []));
  }
}
