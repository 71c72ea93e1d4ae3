/** "Who may know what" in docs/security.md, claim by claim. */
import { readdirSync, readFileSync } from "node:fs";
import * as openpgp from "openpgp";
import { openExtensionPage, openPopup } from "../../scripts/lib/browser.js";
import { encryptedPart, entity, filePart, mail, multipart } from "../../test/support/mime.ts";
import { encrypt, writePrivately } from "../composer.ts";
import { BOB, CAROL, expect, test } from "../fixtures.ts";
import { disturbed } from "../installation.ts";
import { asFile, button, expectStatus, importKeys, lock, opened, PASSPHRASE, readerIn } from "../sealwax.ts";
import { allStorage, frameAt, inContentScript, request, spellings, wiretap } from "./probes.ts";

const [FIRST, SECOND, DRAFT, FILE] = [
  "Vogelbeerbaum-eins",
  "Vogelbeerbaum-zwei",
  "Eichelhäher-Entwurf",
  "Haselmaus-im-Anhang",
];

/** The names of those `secrets` that `text` holds in any spelling. */
const found = (text, secrets) =>
  Object.keys(secrets).filter((name) =>
    [secrets[name]]
      .flat()
      .flatMap(spellings)
      .some((one) => text.includes(one)),
  );
const tappedIn = (where) => where.evaluate(() => `${tapped.join("")}${document.documentElement.outerHTML}`);

async function secretNumbers(gpg) {
  const privateKey = await openpgp.readPrivateKey({
    armoredKey: await gpg.exportSecret(gpg.keys.alice, { passphrase: PASSPHRASE }),
  });
  const key = await openpgp.decryptKey({ privateKey, passphrase: PASSPHRASE });
  return key.getKeys().map(({ keyPacket: { privateParams } }) => privateParams.seed ?? privateParams.d);
}

test("each part learns what it may hold and nothing else, and locking leaves nothing in any storage", async ({
  context,
  installation,
  page,
  gpg,
  gmail,
}) => {
  await importKeys(context, [await gpg.exportPublic(gpg.keys.carol)]);
  await lock(context);
  disturbed.add(context);
  await context.addInitScript(wiretap);
  const forCarol = await gpg.armored(["--encrypt", "--recipient", gpg.keys.carol], "Not for Alice");
  const site = await gmail([await gpg.fromBob(FIRST), await gpg.fromBob(SECOND), forCarol], { thread: true });
  await inContentScript(page, `(${wiretap})()`);
  const secrets = {
    first: FIRST,
    second: SECOND,
    draft: [DRAFT, FILE],
    passphrase: PASSPHRASE,
    unlockedKey: await secretNumbers(gpg),
    keyList: [CAROL.address, gpg.keys.carol, gpg.keys.bob, gpg.keys.alice],
    failure: ['"no-key"', '"locked"', "don't have the key"],
  };

  await site.open(page, 0);
  const prompt = await opened(context, button(readerIn(page), "Unlock"));
  await prompt.evaluate(() => Object.assign(globalThis, { close: () => {} }));
  await prompt.getByLabel("Passphrase").fill(PASSPHRASE);
  await button(prompt, "Unlock").click();
  for (const [index, status] of [/^Encrypted/, /^Encrypted/, /don't have the key/].entries())
    await expectStatus(readerIn(page, index), status);
  await site.compose(page, { to: BOB.address });
  const composer = await writePrivately(page, DRAFT);
  await composer.getByLabel("Attach files").setInputFiles(asFile(FILE, "note.txt"));
  await expect(composer.getByText("note.txt")).toBeVisible();
  await encrypt(composer);
  await expect(page.locator(".upload")).toBeVisible();

  await test.step("the page and the content script hold armor and addresses, and no secret, key list or cause of failure", async () => {
    const known =
      (await inContentScript(page, "tapped.join('')")) + (await page.content()) + JSON.stringify(site.requests);
    expect(
      found(known, { ...secrets, armor: "BEGIN PGP MESSAGE", address: BOB.address, height: '{"height":' }),
    ).toEqual(["armor", "address", "height"]);
    expect(
      await inContentScript(
        page,
        "Promise.resolve().then(() => chrome.storage.session.get()).then(() => 'read', () => 'refused')",
      ),
    ).toBe("refused");
    expect(await inContentScript(page, "chrome.storage.local.get()")).toEqual({});
  });

  await test.step("a frame holds its own plaintext, and no passphrase, key material or other frame's plaintext", async () => {
    const { keyList, failure, ...guarded } = secrets;
    const frames = [
      frameAt(page, "reader", 0),
      frameAt(page, "reader", 1),
      frameAt(page, "reader", 2),
      frameAt(page, "composer"),
    ];
    const held = await Promise.all(frames.map(async (frame) => found(await tappedIn(frame), guarded).join()));
    expect(held.sort()).toEqual(["", "draft", "first", "second"]);
    for (const frame of frames) await expect(frame.locator("input[type=password]")).toHaveCount(0);
  });

  await test.step("the prompt, the popup and the manager hold a typed passphrase, and no unlocked key", async () => {
    const [manager, popup] = [await openExtensionPage(context, "manager"), await openPopup(page)];
    await expect(popup.getByText("Messages in this tab")).toBeVisible();
    await expect(manager.getByText(CAROL.address)).toBeVisible();
    const backup = await manager.evaluate(request, [
      "key.exportSecret",
      { fingerprint: gpg.keys.alice, passphrase: PASSPHRASE },
    ]);
    const { passphrase, unlockedKey } = secrets;
    expect(
      found(Buffer.from((await openpgp.unarmor(backup.output.text)).data).toString("hex"), { unlockedKey }),
    ).toEqual([]);
    const held = await Promise.all(
      [prompt, popup, manager].map(async (one) => found(await tappedIn(one), { passphrase, unlockedKey })),
    );
    expect(held).toEqual([["passphrase"], [], ["passphrase"]]);
  });

  await test.step("only the session holds the unlocked key, and after locking nothing does, on disk either", async () => {
    const { keyList, failure, ...guarded } = secrets;
    expect(found(await prompt.evaluate(allStorage), guarded)).toEqual(["unlockedKey"]);
    await lock(context);
    await expect(readerIn(page).getByText(FIRST)).toBeHidden();
    expect(found(await prompt.evaluate(allStorage), guarded)).toEqual([]);
    await context.close();
    const files = readdirSync(installation.folder, { recursive: true, withFileTypes: true }).filter((entry) =>
      entry.isFile(),
    );
    const needles = Object.values(guarded)
      .flat()
      .flatMap((secret) => [
        Buffer.from(secret),
        ...(typeof secret === "string" ? [Buffer.from(secret, "utf16le"), Buffer.from(secret, "latin1")] : []),
        ...spellings(secret),
      ]);
    const telling = files
      .map(({ parentPath, name }) => `${parentPath}/${name}`)
      .filter((path) => {
        const content = readFileSync(path);
        return needles.some((needle) => content.includes(needle));
      });
    expect(telling).toEqual([]);
  });
});

test("names, subjects and file names with markup, control or direction characters show as harmless text", async ({
  context,
  page,
  gpg,
  gmail,
}) => {
  const hostile = "<img src=x> \u202eeve\u001b[31m";
  const key = await gpg.generate(`${hostile} <eve@example.org>`, { args: ["--allow-freeform-uid"] });
  await importKeys(context, [await gpg.exportPublic(key)]);
  const inner = multipart(
    "mixed",
    [entity("Content-Type: text/plain", "Hello"), filePart(`${hostile}gpj.exe`, "x")],
    `Subject: ${hostile}`,
  );
  const armor = await gpg.armored(["--sign", "--encrypt", "--local-user", key, "--recipient", gpg.keys.alice], inner);
  const site = await gmail([{ raw: mail(encryptedPart(armor), { from: "eve@example.org" }) }]);
  await site.open(page, 0);
  await expectStatus(readerIn(page), /signed by <img src=x>/);
  await site.compose(page, { to: [`${hostile}@example.org`.replace(/[<> ]/g, "")] });
  const composer = await writePrivately(page, "Hello");
  await composer.getByLabel("Attach files").setInputFiles(asFile("x", `${hostile}gpj.exe`));
  await expect(composer.getByText("gpj.exe")).toBeVisible();
  await expect(composer.getByText("No usable key")).toBeVisible();
  const [manager, popup] = [await openExtensionPage(context, "manager"), await openPopup(page)];
  for (const where of [readerIn(page), composer, popup, manager]) {
    await expect(where.locator("body")).toContainText("<img src=x>");
    await expect(where.locator("img[src=x]")).toHaveCount(0);
    const text = await where.locator("body").innerText();
    expect([text.includes("\u202e"), text.includes("\u001b")]).toEqual([false, false]);
  }
});
