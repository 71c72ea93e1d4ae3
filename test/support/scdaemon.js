/**
 * Plays scdaemon with an OpenPGP card, for a real gpg-agent. The card is the JSON file that is named as the argument:
 * `serial`, private JWKs by keygrip in `keys`, and `error` for a card that refuses. It answers as cards do, where that
 * differs from a key on disk: RSA without its padding, and ECDH with one coordinate.
 */
import { constants, createECDH, createPrivateKey, privateDecrypt, privateEncrypt } from "node:crypto";
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";

let data;

function reply(bytes) {
  for (let i = 0; i < bytes.length; i += 256)
    console.log(`D ${bytes.toString("hex", i, i + 256).replace(/../g, "%$&")}`);
}

function decrypt(jwk) {
  if (jwk.kty === "EC") {
    const ecdh = createECDH("prime256v1");
    ecdh.setPrivateKey(jwk.d, "base64url");
    return Buffer.concat([Buffer.of(0x41), ecdh.computeSecret(data)]);
  }
  const key = createPrivateKey({ key: jwk, format: "jwk" });
  const ciphertext = Buffer.concat([Buffer.alloc(256), data]).subarray(-256);
  const block = privateDecrypt({ key, padding: constants.RSA_NO_PADDING }, ciphertext);
  console.log("S PADDING 0");
  return block.subarray(block.indexOf(0, 2) + 1);
}

function answer([command, ...words]) {
  const { serial, keys, error } = JSON.parse(readFileSync(process.argv[2], "utf8"));
  const last = words.at(-1);
  if (command === "SERIALNO" && !serial) return "ERR 100663408 Card not present <SCD>";
  if (command === "SERIALNO") console.log(`S SERIALNO ${serial}`);
  if (command === "SETDATA") data = Buffer.concat([...(words.length > 1 ? [data] : []), Buffer.from(last, "hex")]);
  if (command.startsWith("PK") && error) return error;
  if (command === "PKDECRYPT") reply(decrypt(keys[last]));
  if (command === "PKSIGN") reply(privateEncrypt(createPrivateKey({ key: keys[last], format: "jwk" }), data));
  return command === "GETINFO" ? "ERR 100663354 No data <SCD>" : "OK";
}

console.log("OK");
for await (const line of createInterface({ input: process.stdin })) console.log(answer(line.trim().split(" ")));
