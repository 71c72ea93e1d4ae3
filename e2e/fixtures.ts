import { test as base } from "@playwright/test";
import { gnupg } from "../test/support/gnupg.ts";
import { Installation } from "./installation.ts";
import { GMAIL_HOSTS, serveGmail } from "./replicas/gmail.ts";
import { startLoopbackHosts } from "./replicas/loopback.ts";
import { OUTLOOK_HOSTS } from "./replicas/outlook.ts";
import { FILE_HOST } from "./replicas/outlook-downloads.ts";
import { startRoundcube } from "./roundcube/server.ts";
import { importKeys, PASSPHRASE, unlock } from "./sealwax.ts";

export { expect } from "@playwright/test";

/** Alice uses Sealwax, with a key from GnuPG. Bob uses GnuPG. Carol's key is not in Alice's keyring. */
export const ALICE = { name: "Alice", address: "alice@example.org" };
export const BOB = { name: "Bob", address: "bob@example.org" };
export const CAROL = { name: "Carol", address: "carol@example.org" };

const KEY_HOSTS = [
  "keys.openpgp.org",
  "openpgpkey.advanced.example",
  "advanced.example",
  "direct.example",
  "hkp.example",
];

async function startGnupg() {
  const gpg = gnupg();
  const make = ({ name, address }, options) => gpg.generate(`${name} <${address}>`, options);
  const keys = { alice: await make(ALICE, { passphrase: PASSPHRASE }), bob: await make(BOB), carol: await make(CAROL) };
  const armored = async (args, input, options) =>
    (await gpg.run(["--armor", "--trust-model", "always", ...args], { input, ...options })).text;
  return {
    ...gpg,
    keys,
    armored,
    /** Signed by Bob and encrypted to Alice. */
    fromBob: (text, ...args) =>
      armored(["--sign", "--encrypt", "--local-user", keys.bob, "--recipient", keys.alice, ...args], text),
    clearsign: (text, signer = keys.bob) => armored(["--clearsign", "--local-user", signer], text),
    /** Decrypts or verifies, and gives the text with the fingerprint of a good signature's key. */
    async open(input) {
      const { text, stdout, stderr } = await gpg.run(["--decrypt"], { input, passphrase: PASSPHRASE });
      return {
        text,
        bytes: stdout,
        signer: /VALIDSIG (\w+)/.exec(stderr)?.[1],
        encrypted: stderr.includes("DECRYPTION_OKAY"),
        status: stderr,
      };
    },
  };
}

/** A fixture that is started once for each worker. */
const shared = (start, stop) => [
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  async ({}, use) => {
    const value = await start();
    await use(value);
    await stop(value);
  },
  { scope: "worker" },
];

export const test = base.extend({
  /** `empty` is a new installation. The others hold Alice's secret key and Bob's public key. */
  keyring: ["unlocked", { option: true }],

  gpg: shared(startGnupg, (gpg) => gpg.close()),
  roundcube: shared(startRoundcube, (server) => server.stop()),
  hosts: shared(
    () => startLoopbackHosts([...GMAIL_HOSTS, OUTLOOK_HOSTS[0], FILE_HOST, ...KEY_HOSTS, "tracker.example"]),
    (hosts) => hosts.stop(),
  ),

  /** A profile into which the keys were imported, and what unlocking them gave. */
  template: [
    async ({ gpg, hosts }, use) => {
      const installation = new Installation(hosts.args);
      const context = await installation.start();
      await importKeys(context, [
        await gpg.exportSecret(gpg.keys.alice, { passphrase: PASSPHRASE }),
        await gpg.exportPublic(gpg.keys.bob),
      ]);
      await unlock(context);
      const unlocked = await installation.unlockedState();
      await context.close();
      await use({ folder: installation.folder, unlocked });
      await installation.remove();
    },
    { scope: "worker" },
  ],

  /** Holds an unlocked installation that the last test left unchanged. */
  spares: shared(
    (): Installation[] => [],
    (spares) => Promise.all(spares.map((spare) => spare.remove())),
  ),

  installation: async ({ keyring, template, hosts, spares }, use) => {
    let installation = keyring === "unlocked" ? spares.pop() : undefined;
    if (!installation) {
      installation = new Installation(hosts.args, keyring === "empty" ? undefined : template.folder);
      await installation.start();
      if (keyring === "unlocked") await installation.adopt(template.unlocked);
    }
    await use(installation);
    if (await installation.reset()) spares.push(installation);
    else await installation.remove();
  },

  context: ({ installation }, use) => use(installation.context),

  /** The blank tab that a browser starts with, and that a reset leaves. */
  page: ({ context }, use) => use(context.pages()[0]),

  /** Serves the Gmail replica with these mails, from Bob unless they say otherwise. */
  gmail: async ({ context, page, hosts }, use) => {
    await use(async (mails, options = {}) => {
      const messages = mails.map((mail) => ({
        from: BOB,
        subject: "Hallo",
        ...(typeof mail === "string" ? { text: mail } : mail),
      }));
      const site = await serveGmail(context, { account: ALICE.address, messages, hosts, ...options });
      await page.goto(site.url);
      return site;
    });
  },
});
