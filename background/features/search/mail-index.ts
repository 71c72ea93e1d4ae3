/**
 * The opened index. A mail is a record of its own, and is loose until a segment has it. Changing or forgetting a mail
 * dissolves its segment in the same transaction, so the database is whole after every write. Use it only `inTurn`.
 */
import { isSameAddress } from "../../../src/mail/address.ts";
import type { RememberedMail } from "../../../src/protocol/model/search.ts";
import { giveWay } from "../../platform/long-jobs.ts";
import type { Cipher } from "./cipher.ts";
import { type Entry, merged } from "./entry.ts";
import type { Term } from "./query.ts";
import { buildSegment, matchingRows, type Row, rowOf, type Segment, searchSegment } from "./segment.ts";
import { LOOSE, reading, type Writing, writing } from "./store.ts";

/** A segment has so many mails, or fewer if their words have so many characters. */
export const SEGMENT = { mails: 200, characters: 1_000_000 };

async function dissolve(transaction: Writing, segments: readonly (string | undefined)[]): Promise<void> {
  const places = transaction.objectStore("places");
  for (const segment of new Set(segments)) {
    if (!segment) continue;
    const ids = await places.index("segment").getAllKeys(segment);
    await Promise.all([
      transaction.objectStore("segments").delete(segment),
      ...ids.map((id) => places.put({ segment: LOOSE }, id)),
    ]);
  }
}

async function loosen(transaction: Writing, ids: readonly string[]): Promise<void> {
  const places = await Promise.all(ids.map((id) => transaction.objectStore("places").get(id)));
  await dissolve(
    transaction,
    places.map((place) => place?.segment),
  );
}

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

export class MailIndex {
  readonly #cipher: Cipher;
  /** What has been decrypted, by id. A damaged mail has no row. */
  #segments = new Map<string, Segment>();
  #loose = new Map<string, Row | undefined>();

  constructor(cipher: Cipher) {
    this.#cipher = cipher;
  }

  async mails(ids: readonly string[]): Promise<(RememberedMail | undefined)[]> {
    const records = await reading((db) => {
      const { store } = db.transaction("mails");
      return Promise.all(ids.map((id) => store.get(id)));
    });
    return Promise.all(ids.map((id, i) => this.#cipher.open<RememberedMail>(id, records[i])));
  }

  /** Gives how many of them are new. `also` shares the transaction. */
  async put(entries: readonly Entry[], also?: (transaction: Writing) => Promise<unknown>): Promise<number> {
    const ids = await Promise.all(entries.map(({ identity }) => this.#cipher.idOf(identity)));
    const stored = new Map((await this.mails(ids)).map((mail, i) => [ids[i], mail]));
    const changed = new Map<string, RememberedMail>();
    for (const [i, { identity, mail }] of entries.entries()) {
      let id = ids[i];
      // Anyone can send another's armor on. That is a mail of its own.
      const [first, now] = [changed.get(id) ?? stored.get(id), mail].map((one) => one?.from.address);
      if (first && now && !isSameAddress(first, now)) {
        id = await this.#cipher.idOf(`${identity} ${now}`);
        stored.set(id, (await this.mails([id]))[0]);
      }
      const known = changed.get(id) ?? stored.get(id);
      const next = known ? merged(known, mail) : mail;
      if (!isSame(known, next)) changed.set(id, next);
    }
    const records: [string, Uint8Array][] = [];
    const reworded = new Map<string, Row>();
    for (const [id, mail] of changed) {
      records.push([id, await this.#cipher.seal(id, mail)]);
      const [before, row] = [stored.get(id), rowOf(id, mail)];
      if (!before || !isSame(rowOf(id, before), row)) reworded.set(id, row);
      await giveWay();
    }
    if (records.length === 0 && !also) return 0;
    await writing(async (transaction) => {
      await loosen(transaction, [...reworded.keys()]);
      await Promise.all([
        ...records.map(([id, record]) => transaction.objectStore("mails").put(record, id)),
        ...[...reworded.keys()].map((id) => transaction.objectStore("places").put({ segment: LOOSE }, id)),
        also?.(transaction),
      ]);
    });
    for (const [id, row] of reworded) this.#loose.set(id, row);
    return [...changed.keys()].filter((id) => !stored.get(id)).length;
  }

  async forget(ids: readonly string[]): Promise<void> {
    await writing(async (transaction) => {
      await loosen(transaction, ids);
      const stores = [transaction.objectStore("mails"), transaction.objectStore("places")];
      await Promise.all(ids.flatMap((id) => stores.map((store) => store.delete(id))));
    });
    // The other mails of a dissolved segment need not be read again.
    const gone = new Set(ids);
    for (const [key, { rows }] of this.#segments) {
      if (!rows.some(({ id }) => gone.has(id))) continue;
      this.#segments.delete(key);
      for (const row of rows) this.#loose.set(row.id, row);
    }
    for (const id of ids) this.#loose.delete(id);
  }

  async #looseRows(): Promise<Row[]> {
    const ids = await reading((db) => db.getAllKeysFromIndex("places", "segment", LOOSE));
    const missing = ids.filter((id) => !this.#loose.has(id));
    while (missing.length > 0) {
      const some = missing.splice(0, SEGMENT.mails);
      for (const [i, mail] of (await this.mails(some)).entries()) {
        this.#loose.set(some[i], mail && rowOf(some[i], mail));
        // The usual few are read at one go: the popup would else give way to its own query.
        if (ids.length > SEGMENT.mails) await giveWay();
      }
    }
    this.#loose = new Map(ids.map((id) => [id, this.#loose.get(id)]));
    return [...this.#loose.values()].filter((row) => !!row);
  }

  /** Puts loose mails into segments, for as long as there are enough for one. */
  async pack(): Promise<void> {
    if ((await reading((db) => db.countFromIndex("places", "segment", LOOSE))) < SEGMENT.mails) return;
    const loose = await this.#looseRows();
    while (loose.length >= SEGMENT.mails) {
      let size = 0;
      const fits = ({ words }: Row, i: number): boolean => {
        size += words.length;
        return i === 0 || size <= SEGMENT.characters;
      };
      const rows = loose.splice(0, loose.slice(0, SEGMENT.mails).filter(fits).length);
      const [key, segment] = [crypto.randomUUID(), await buildSegment(rows)];
      const record = await this.#cipher.seal(key, segment);
      await writing((transaction) =>
        Promise.all([
          transaction.objectStore("segments").put(record, key),
          ...rows.map(({ id }) => transaction.objectStore("places").put({ segment: key }, id)),
        ]),
      );
      this.#segments.set(key, segment);
      for (const { id } of rows) this.#loose.delete(id);
    }
  }

  async #allSegments(): Promise<Segment[]> {
    const keys = await reading((db) => db.getAllKeys("segments"));
    const missing = keys.filter((key) => !this.#segments.has(key));
    this.#segments = new Map([...this.#segments].filter(([key]) => keys.includes(key)));
    // A few at a time, so that one is read from the disk while another is parsed.
    while (missing.length > 0) {
      await Promise.all(
        missing.splice(0, 4).map(async (key) => {
          const segment = await this.#cipher.open<Segment>(key, await reading((db) => db.get("segments", key)));
          if (segment) this.#segments.set(key, segment);
          else await writing((transaction) => dissolve(transaction, [key]));
        }),
      );
    }
    return [...this.#segments.values()];
  }

  /** The newest first. */
  async find(terms: readonly Term[]): Promise<{ rows: Row[]; damaged: number }> {
    const segments = await this.#allSegments();
    const loose = await this.#looseRows();
    const rows = [...matchingRows(loose, terms), ...segments.flatMap((segment) => searchSegment(segment, terms))];
    rows.sort((a, b) => b.date - a.date || (a.id < b.id ? -1 : 1));
    return { rows, damaged: this.#loose.size - loose.length };
  }
}
