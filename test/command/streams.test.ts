/** Pipes, terminals, `@ENV:` and `@FD:`. */
import { beforeAll, expect, test } from "vitest";
import { sequoiaKeys, shell, TEXT } from "./shell.ts";

const sh = shell();

beforeAll(() =>
  sh.ok(`
    ${sequoiaKeys("alice")}
    sqop sign alice.key < text > text.sig
    sqop encrypt --sign-with alice.key -- alice.cert < text > message
    head -c 20000000 /dev/urandom > large`),
);

test("inputs come from the environment and from descriptors, and are named as they were given", async () => {
  const line = await sh.ok(`SIG=$(cat text.sig) CERT=$(cat alice.cert) \\
    sealwax verify @ENV:SIG @FD:3 @ENV:CERT @FD:4 < text 3< alice.cert 4< <(cat alice.cert)`);
  expect(JSON.parse(line.split(" ")[4])).toEqual({ signers: ["@FD:3", "@ENV:CERT", "@FD:4"] });
});

test("outputs go to descriptors, be they files or pipes", async () => {
  const piped = await sh.ok(`sealwax decrypt --session-key-out=@FD:4 --verify-with=alice.cert \\
    --verifications-out=@FD:9 alice.key < message 9> verified 4>&1 > plain | cat`);
  expect(piped).toMatch(/^9:[0-9A-F]{64}\n$/);
  expect(sh.read("plain")).toBe(TEXT);
  expect(sh.read("verified")).toContain(" mode:binary ");
});

// Node 20 has its event loop on 3, and the two ends of a pipe on 4 and 5.
test.each([
  ["sign @FD:3 < text", 61],
  ["sign @FD:4 < text", 61],
  ["decrypt --session-key-out=@FD:5 alice.key < message", 1],
])("a descriptor that was not passed is refused: %s", (line, exit) => sh.fails(`sealwax ${line}`, exit, /not open/));

test("a password in the environment keeps octets that are not UTF-8", async () => {
  const set = "export PW=$(printf 'Schl\\374ssel')";
  const message = 'gpg --s2k-count 65536 --passphrase "$PW" --symmetric < text';
  expect(await sh.ok(`${set}; ${message} | sealwax decrypt --with-password=@ENV:PW`)).toBe(TEXT);
  await sh.fails(`${set}; sealwax encrypt --with-password=@ENV:PW < text`, 31, /UTF-8/);
});

test("20 MB pass through pipes to Sequoia as armor and back in binary, signed both ways", async () => {
  await sh.ok(`cat large | sealwax encrypt --sign-with=alice.key alice.cert |
    sqop decrypt --verify-with alice.cert --verifications-out there -- alice.key |
    sqop encrypt --no-armor --sign-with alice.key -- alice.cert |
    sealwax decrypt --verify-with=alice.cert --verifications-out=back alice.key | cmp - large`);
  const [primary] = await sh.fingerprints("alice.cert");
  for (const name of ["there", "back"]) expect(sh.read(name)).toContain(primary);
});

test("20 MB in SEIPD v1 open with the second password tried, and give nothing if their end was changed", async () => {
  await sh.peer("gpg -z 0 --s2k-count 65536 --passphrase-file pw --symmetric < large > large.gpg");
  await sh.ok("sealwax decrypt --with-password=wrong --with-password=pw < large.gpg | cmp - large");
  const changed = "{ head -c -8 large.gpg; printf 12345678; }";
  await sh.fails(`${changed} | sealwax decrypt --with-password=pw`, 29, /was changed/);
});

test("a reader that leaves early gets one line", () =>
  sh.fails("head -c 1000000 large | sealwax inline-sign alice.key | true", 1, /Standard output .* closed/));

test("a person at a terminal is told that input is awaited", async () => {
  const screen = await sh.peer("script --quiet --return --command 'sealwax inspect' /dev/null < alice.cert");
  expect(screen).toMatch(/sealwax: Reading standard input from the terminal.*Certificate [0-9A-F]{40}/s);
});
