/** Alice reads files in the worker's own code. Bob writes with GnuPG. The test file has to mock the browser. */
import { afterAll, beforeAll } from "vitest";
import { readMail } from "../../background/features/read/read-mail.ts";
import { gnupg } from "../support/gnupg.ts";
import { know, ownKey } from "../support/keyring.ts";

export const asMailFile = (name, content) => ({ name, data: Buffer.from(content).toString("base64") });

export const read = (content, name = "mail.eml") => readMail({ file: asMailFile(name, content) }, undefined);

export const textOf = ({ bodies }) => bodies.map(({ text, html }) => (html ?? text).trim()).join("\n");

export const filesOf = ({ sections }) =>
  sections.flatMap(({ files }) => files.map(({ name, data }) => [name, String(Buffer.from(data))]));

export function bobsGnupg() {
  const gpg = gnupg();
  beforeAll(async () => {
    await gpg.import((await ownKey({ userIds: ["Alice <alice@example.org>"] })).certificate.armor());
    await know(await gpg.exportPublic(await gpg.generate("Bob <bob@example.org>")));
  });
  afterAll(() => gpg.close());
  const armored = async (input, ...args) =>
    (await gpg.run(["--armor", "--trust-model", "always", ...args], { input })).text;
  return { ...gpg, armored, encrypt: (input, ...args) => armored(input, "-se", "-r", "alice@example.org", ...args) };
}
