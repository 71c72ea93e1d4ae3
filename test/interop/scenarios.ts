/** What a row of the table does in each direction. Each function gets the peer, the row and the peer's cell. */
import { expect } from "vitest";
import { decrypt, encrypt, generateKey, sign, verify } from "../../src/index.ts";
import { gnupgPeer } from "./peers/gnupg.ts";
import { openpgpJsPeer } from "./peers/openpgp-js.ts";
import { loadKey, PASSWORD, USER_ID } from "./peers/peer.ts";
import { rnpPeer } from "./peers/rnp.ts";
import { sequoiaPeer } from "./peers/sequoia.ts";
import { bytes, codeOf, join, noise, once, same, statuses, textOf } from "./support/helpers.ts";
import { inspect } from "./support/inspect.ts";

const OPENERS = {
  gpg: () => gnupgPeer("gpg"),
  gpg1: () => gnupgPeer("gpg1"),
  rnp: rnpPeer,
  sq: sequoiaPeer,
  js: openpgpJsPeer,
};
const opened = [];

export function openPeer(id) {
  opened.push({ id, ...OPENERS[id]() });
  return opened.at(-1);
}

export const peerOf = once(openPeer);
export const closePeers = () => Promise.all(opened.map((peer) => peer.close()));

const SMALL = noise(1500);
/** Longer than one part of a packet, so that partial lengths are written. */
const LARGE = join(noise(270_000), "compressible ".repeat(2000));
const TEXT = "Grüße, 日本\n- a dash\n-----BEGIN PGP MESSAGE-----\nFrom here\n\nthe end\n";

// A minute old, so that no peer finds a key or its edit to lie in the future.
const made = () => new Date(Date.now() - 60_000);
const generate = (profile, preferences) => generateKey({ profile, preferences, userIds: [USER_ID], time: made() });
const rsaKey = once(() => generate("rsa3072"));
const exported = async (key, passphrase = null, options = {}) =>
  loadKey((await key.lock(passphrase, options)).exportSecret());

const plainKey = once(async (description) => {
  const { profile, preferences } = JSON.parse(description);
  if (profile !== "rsa3072") return exported(await generate(profile, preferences));
  const key = await rsaKey();
  return exported(preferences ? await key.setPreferences(preferences, { time: made() }) : key);
});

/** A key of Sealwax's that announces what the row needs. GnuPG 1.4 has no curves. */
const keyFor = (peer, { profile = peer.id === "gpg1" ? "rsa3072" : "compatible", preferences }, cell) =>
  plainKey(JSON.stringify({ profile, preferences: cell?.preferences ?? preferences }));

const theirKey = once((peer) => once(async (cell) => loadKey(await peer.generate(cell))));

async function receive(peer, row, cell, { key, password }) {
  const data = row.large ? LARGE : SMALL;
  const message = await peer.encrypt(data, { key, password }, cell);
  for (const secrets of [key && { keys: [key.unlocked] }, password && { passwords: [PASSWORD] }].filter(Boolean)) {
    const result = await decrypt(message, { ...secrets, signers: key ? [key.certificate] : [] });
    expect(same(result.data, data)).toBe(true);
    // Peers that name the intended recipients leave out the holder of the password.
    if (secrets.keys) expect(statuses(result)).toEqual(["valid"]);
    if (row.shows) expect(await inspect(message, secrets)).toMatchObject(row.shows);
  }
}

async function send(peer, row, { key, password }) {
  const data = row.large ? LARGE : SMALL;
  const { hide, ...ours } = row.ours;
  const forKey = key && { [hide ? "hidden" : "to"]: [key.certificate], signWith: [key.unlocked] };
  const passwords = password ? [PASSWORD] : [];
  const message = bytes(await encrypt(data, { ...ours, ...forKey, passwords, armor: true }));
  if (row.shows) expect(await inspect(message, { keys: key && [key.unlocked], passwords })).toMatchObject(row.shows);
  expect(same(await peer.decrypt(message, { key, password }), data)).toBe(true);
}

/** Signed and encrypted mail in both directions, under the secrets that `secretsOf` gives. */
const exchange = (secretsOf) => ({
  from: async (peer, row, cell) => receive(peer, row, cell, await secretsOf(peer, row, cell)),
  to: async (peer, row, cell) => send(peer, row, await secretsOf(peer, row, cell)),
});

/** The line end before a cleartext signature is not part of the text, and programs differ in whether they add one. */
const comparable = (data, mode) => {
  const text = textOf(data).replaceAll("\r\n", "\n");
  return mode === "cleartext" ? text.trimEnd() : text;
};

const protectedKey = once(async ({ profile, s2k }) => exported(await generate(profile), PASSWORD, { s2k }));

export const SCENARIOS = {
  theirKey: exchange(async (peer, { cells, algorithms }, cell) => {
    const key = await (cell.borrowed ? theirKey(peerOf("gpg"))(cells.gpg) : theirKey(peer)(cell));
    const names = [key.certificate.primaryKey, key.certificate.subkeys.at(-1)].map(
      ({ algorithmName }) => algorithmName,
    );
    expect(names.map((name) => name.split(" ")[0])).toEqual(algorithms);
    return { key };
  }),
  ourKey: exchange(async (_, row) => ({ key: await protectedKey(row.ours) })),
  encrypted: exchange(async (peer, row) => ({ key: await keyFor(peer, row) })),
  password: exchange(() => ({ password: true })),
  mixed: exchange(async (peer, row) => ({ key: await keyFor(peer, row), password: true })),

  unprotected: {
    async from(peer, _, cell) {
      const message = await peer.encrypt(SMALL, { password: true }, cell);
      expect(await codeOf(decrypt(message, { passwords: [PASSWORD] }))).toBe("no-integrity");
    },
  },

  stub: {
    async from(peer, _, cell) {
      const key = await loadKey(await peer.generate({ ...cell, exportWith: "--export-secret-subkeys" }));
      expect(key.locked.secrets.map(({ state }) => state)).toEqual(["stub", "locked"]);
      const message = await peer.encrypt(SMALL, { key }, { unsigned: true });
      expect((await decrypt(message, { keys: [key.unlocked] })).data).toEqual(SMALL);
    },
    async to({ id }, row) {
      // A peer of its own, which has never seen the primary secret.
      const peer = openPeer(id);
      const whole = await keyFor(peer, row);
      const key = await loadKey(whole.locked.exportSecret({ withoutPrimary: true }));
      const message = await encrypt(SMALL, { to: [key.certificate] });
      expect(await peer.decrypt(message, { key, unsigned: true })).toEqual(SMALL);
    },
  },

  signed: {
    async from(peer, row, cell) {
      const { mode, shows, status = "valid" } = row;
      const key = await keyFor(peer, row, cell);
      const signed = await peer.sign(bytes(TEXT), key, mode, cell);
      const signers = [key.certificate];
      const result = await (mode === "detached"
        ? verify(TEXT, { signature: signed, signers })
        : verify(signed, { signers }));
      expect(result.signatures).toMatchObject([{ status, correct: true, signature: shows }]);
      if (mode !== "detached") expect(comparable(result.data, mode)).toBe(comparable(bytes(TEXT), mode));
    },
    async to(peer, row) {
      const { mode, ours, shows } = row;
      const key = await keyFor(peer, row);
      const signed = await sign(TEXT, { ...ours, mode, signWith: [key.unlocked], armor: true });
      const own = await (mode === "detached" ? verify(TEXT, { signature: signed }) : verify(signed));
      expect(own.signatures).toMatchObject([{ signature: shows }]);
      const data = await peer.verify(bytes(signed), key, mode, bytes(TEXT));
      if (mode !== "detached") expect(comparable(data, mode)).toBe(comparable(bytes(TEXT), mode));
    },
  },
};
