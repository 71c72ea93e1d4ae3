/** What other programs export, rebuilt with throwaway keys by OpenPGP.js and GnuPG. None of those programs made these. */
import * as openpgp from "openpgp";

const config = { s2kIterationCountByte: 96 };

async function person(program, passphrase) {
  const address = `${program}@example.org`;
  const { privateKey: key } = await openpgp.generateKey({ userIDs: { email: address }, format: "object" });
  const locked = await openpgp.encryptKey({ privateKey: key, passphrase, config });
  const message = await openpgp.createMessage({ text: `For ${program}` });
  const mail = await openpgp.encrypt({ message, encryptionKeys: key.toPublic() });
  return { facts: { address, passphrase, mail, text: `For ${program}` }, key, locked };
}

const commented = (key, comment) => key.armor({ ...openpgp.config, showComment: true, commentString: comment });

/** Each gives the file's `name` and `content`, the `code` that opens it, the key's `passphrase`, and a `mail` with `text`. */
export const EXPORTS = {
  async GnuPG(gpg) {
    const [address, passphrase, text] = ["gnupg@example.org", "from GnuPG", "For gnupg"];
    const id = await gpg.generate(address, { passphrase });
    const { stdout: content } = await gpg.run(["--export-secret-keys", id], { passphrase });
    const { text: mail } = await gpg.run(["--armor", "--encrypt", "--recipient", id], { input: text });
    return { name: "keys.gpg", content, address, passphrase, mail, text };
  },

  async Mailvelope() {
    const [{ facts, locked }, contact] = [await person("mailvelope", "from Mailvelope"), await person("friend", "x")];
    const keys = [locked, locked.toPublic(), contact.key.toPublic()];
    const content = keys.map((key) => commented(key, "https://mailvelope.com")).join("\n");
    return { ...facts, name: "keyring_all.asc", content };
  },

  /** Its key comes without a passphrase, and takes the one that is chosen on import. */
  async "Mailvelope, by its restore code"() {
    const { facts, locked } = await person("restored", "forgotten");
    const inside = await openpgp.createMessage({ text: "Version: 1\nPwd: forgotten" });
    inside.packets.push(...locked.toPacketList());
    const message = await inside.encrypt(
      undefined,
      ["0123456789abcdefghijklmnuv"],
      undefined,
      false,
      [],
      new Date(),
      [],
      {
        ...openpgp.config,
        ...config,
      },
    );
    const code = "01234 56789 abcde fghij klmnu v";
    return { ...facts, name: "provider.asc", content: message.armor(), code, passphrase: "chosen" };
  },

  async FlowCrypt() {
    const { facts, locked } = await person("flowcrypt", "from FlowCrypt");
    const name = `flowcrypt-backup-flowcryptexampleorg-${locked.getFingerprint()}.asc`;
    return { ...facts, name, content: commented(locked, "Seamlessly send and receive encrypted email") };
  },

  async Thunderbird() {
    const { facts, locked } = await person("thunderbird", "backup password");
    const name = `${facts.address}-(0x${locked.getKeyID().toHex().toUpperCase()})-secret.asc`;
    return { ...facts, name, content: locked.armor().replaceAll("\n", "\r\n") };
  },

  async Proton() {
    const { facts, locked } = await person("proton", "export password");
    return { ...facts, name: `privatekey.${facts.address}-${locked.getFingerprint()}.asc`, content: locked.armor() };
  },

  async OpenKeychain(gpg) {
    const [{ facts, locked }, contact] = [await person("openkeychain", "from the phone"), await person("peer", "x")];
    const code = "1234-5678-9012-3456-7890-1234-5678-9012-3456";
    const input = [locked.toPublic(), locked, contact.key.toPublic()].map((key) => key.armor()).join("");
    const { text } = await gpg.run(["--armor", "--symmetric", "--s2k-count", "65536"], { input, passphrase: code });
    const content = text.replace("\n", "\nPassphrase-Format: numeric9x4\nPassphrase-Begin: 12\n");
    return { ...facts, name: "backup_2026-01-31.sec.pgp", content, code };
  },
};
