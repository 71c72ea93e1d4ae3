/** Exit codes are those of section 8 of the Stateless OpenPGP CLI, draft 16. */
import { beforeAll, expect, test } from "vitest";
import { writePackets } from "../../src/openpgp/packet/framing.ts";
import { gnupgKey, sequoiaKeys, shell } from "./shell.ts";

const sh = shell();

beforeAll(async () => {
  await sh.peer(`
    ${sequoiaKeys("alice", "bob")}
    ${gnupgKey("expired", "future-default default 1y")}
    ${gnupgKey("small", "rsa1024 sign never")}
    sqop generate-key --with-key-password pw locked | tee locked.key | sqop extract-cert > locked.cert
    sqop sign alice.key < text > text.sig
    sqop inline-sign alice.key < text > signed
    sqop encrypt alice.cert locked.cert < text > message
    sqop encrypt --no-armor alice.cert < text > message.bin
    sqop encrypt --with-password pw < text > symmetric
    printf 'Schl\\374ssel' > latin1; echo > blank; touch @ENV:BOTH`);
  // A version 4 key of algorithm 99, which nobody has been given.
  sh.write("future.cert", writePackets([{ tag: 6, body: Uint8Array.of(4, 0x5e, 0, 0, 0, 99, 1, 2, 3) }]));
  const { stdout: changed } = await sh.run("cat message.bin");
  changed[changed.length - 25] ^= 1;
  sh.write("changed", changed);
});

test.each([
  [1, "version > /dev/full", /Standard output .* disk is full/],
  [3, "verify text.sig alice.cert < binary", /does not match/],
  [3, "inline-verify bob.cert < signed", /^sealwax: The signature is not by any of the given certificates$/m],
  [13, "encrypt future.cert < text", /99/],
  [17, "encrypt alice.cert expired.cert < text", /expired/],
  [19, "", /subcommand is missing/],
  [23, "decrypt --verify-with=bob.cert alice.key < message", /--verifications-out/],
  [29, "decrypt bob.key < message", /not for any/],
  [29, "decrypt --with-password=wrong --with-key-password=pw < symmetric", /password/],
  [31, "generate-key --with-key-password=blank", /empty/],
  [37, "sign --armour alice.key", /no option --armour/],
  [41, "encrypt alice.key < text", /alice.key holds a secret key/],
  [41, "sign alice.cert < text", /alice.cert holds only certificates/],
  [41, "update-key < <(cat alice.key bob.cert)", /no secret for the key/],
  [41, "verify signed alice.cert < text", /signed: .*not a detached signature/],
  [41, "decrypt alice.key < /dev/null", /empty/],
  [41, "decrypt alice.key < changed", /changed/],
  [41, "inline-detach --signatures-out=out < <(cat signed signed)", /message/],
  [41, "armor < <(cat alice.cert message)", /both a key and a message/],
  [41, "armor --label=cert < alice.key", /secret key/],
  [41, "dearmor <<< '-----BEGIN PGP SIGNED MESSAGE-----'", /cut short/],
  [41, "inspect <(cat message message)", /more than one|several/],
  [41, "inspect text", /no OpenPGP data/],
  [53, "encrypt --as=text alice.cert < binary", /UTF-8/],
  [53, "sign --micalg-out=micalg alice.key < text", /CRLF/],
  [53, 'generate-key "$(cat latin1)"', /UTF-8/],
  [59, "inline-verify --verifications-out=text alice.cert < signed", /text already exists/],
  [61, "sign alice.key < .", /Standard input .* folder/],
  [61, "sign @FD:0 < alice.key", /two inputs/],
  [67, "sign locked.key < text", /passphrase is needed/],
  [67, "decrypt --with-key-password=wrong --with-password=pw locked.key < message", /passphrase is wrong/],
  [67, "change-key-password --old-key-password=wrong < locked.key", /passphrase is wrong/],
  [69, "sing", /no subcommand "sing"/],
  [71, "decrypt --session-key-out=@ENV:KEY alice.key < message", /@ENV:KEY cannot be used/],
  [73, "sign @ENV:BOTH < text", /both/],
  [79, "sign alice.key expired.key < text", /expired/],
  [83, "inline-sign --as=clearsigned --no-armor alice.key", /armored/],
  [89, "generate-key --profile=rfc1991", /choose from/],
  [103, "update-key < small.key", /too weak/],
  [107, "certify-userid --userid=carol alice.key < bob.cert", /no valid user ID "carol"/],
  [109, "certify-userid --userid='bob <bob@example.org>' expired.key < bob.cert", /expired/],
])("exits with %i: sealwax %s", (exit, line, cause) => sh.fails(`sealwax ${line}`, exit, cause));

test("keeps its exit code when standard error cannot be written", async () => {
  expect((await sh.run("sealwax sing 2> /dev/full")).status).toBe(69);
});
