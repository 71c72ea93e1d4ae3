import { beforeAll, expect, test } from "vitest";
import { sequoiaKeys, shell, TEXT } from "./shell.ts";

const sh = shell();
const CODE = "9034-1180-5527-6641-0072-3895-7718-2406-4953";

beforeAll(() => sh.peer(`${sequoiaKeys("ada")}\ngpg --import ada.cert`));

test("GnuPG's keybox stands for the certificates in it", async () => {
  expect(await sh.ok('sealwax encrypt "$GNUPGHOME/pubring.kbx" < text | sqop decrypt ada.key')).toBe(TEXT);
});

test("a setup message stands for its key, given the code", async () => {
  sh.write("code", `${CODE.replaceAll("-", " ")}\r\n`);
  await sh.peer(`gpg --armor --symmetric --s2k-count 65536 --passphrase ${CODE} < ada.key |
    sed '1a Passphrase-Format: numeric9x4' > setup.html`);
  expect(await sh.ok("sqop encrypt ada.cert < text | sealwax decrypt --with-key-password=code setup.html")).toBe(TEXT);
  await sh.ok("sealwax change-key-password --old-key-password=code < setup.html > moved.key");
  expect(await sh.fingerprints("moved.key")).toEqual(await sh.fingerprints("ada.cert"));
  await sh.fails("sealwax sign setup.html < text", 41, /Autocrypt setup message: .*--old-key-password/);
  await sh.fails("base64 setup.html | sealwax inspect", 41, /Autocrypt setup message/);
  await sh.fails("sealwax sign --with-key-password=wrong setup.html < text", 67, /setup code is wrong/);
});
