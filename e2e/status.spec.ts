import { readFileSync } from "node:fs";
import { openExtensionPage, openPopup } from "../scripts/lib/browser.js";
import { gnupg } from "../test/support/gnupg.ts";
import { armorOf, mail, multipart, signedPart, textPart } from "../test/support/mime.ts";
import { BOB, CAROL, expect, test } from "./fixtures.ts";
import { button, expectStatus, importKeys, readerIn } from "./sealwax.ts";

test("each failure has its own message, no plaintext, and the same height", async ({ page, gpg, gmail }) => {
  const encrypt = async (to, ...args) =>
    (
      await gpg.run(["--trust-model", "always", "-z", "0", "--encrypt", "--recipient", to, ...args], {
        input: "Top secret words",
      })
    ).stdout;
  const flip = (bytes, index) => bytes.map((octet, i) => (i === index ? octet ^ 1 : octet));
  const good = await encrypt(gpg.keys.alice);
  const cases = [
    [await encrypt(gpg.keys.carol), "You don't have the key for this message"],
    [flip(good, good.length - 25), "This message was changed after it was encrypted"],
    [flip(good, 70), "This message was changed after it was encrypted"],
    [good.subarray(0, -10), "This message is damaged"],
    [
      await encrypt(gpg.keys.alice, "--rfc2440", "--cipher-algo", "3DES"),
      "This message is not protected against changes",
    ],
  ];
  const site = await gmail(cases.map(([bytes]) => armorOf(bytes)));
  const heights = new Set();
  for (const [index, [, message]] of cases.entries()) {
    await site.open(page, index);
    await expectStatus(readerIn(page), message);
    await expect(readerIn(page).locator(".problem")).toContainText(/sender/);
    expect(await readerIn(page).locator("html").innerHTML()).not.toContain("secret words");
    heights.add((await page.locator("iframe").boundingBox()).height);
  }
  expect(heights.size).toBe(1);
});

test("the status keeps the kinds of signature apart, and the popup lists the same", async ({
  context,
  page,
  gpg,
  gmail,
}) => {
  const past = gnupg();
  const at = (day) => ["--faked-system-time", `${day}T000000!`];
  const sign = async (key, args) =>
    (await past.run([...args, "--clearsign", "--local-user", key], { input: "Words" })).text;
  const expiring = await past.generate("Erin <erin@example.org>", { args: at("20200101") });
  const inTime = await sign(expiring, at("20200201"));
  const tooLate = await sign(expiring, at("20220101"));
  await past.run([...at("20200301"), "--quick-set-expire", expiring, "1y"]);
  const stolen = await past.generate("Rob <rob@example.org>");
  const byStolen = await sign(stolen, []);
  const ahead = (seconds) =>
    gpg.armored(
      [
        "--faked-system-time",
        `${Math.floor(Date.now() / 1000) + seconds}!`,
        "--clearsign",
        "--local-user",
        gpg.keys.bob,
      ],
      "Words",
    );
  const revocation = readFileSync(past.home.path(`openpgp-revocs.d/${stolen}.rev`), "utf8").replace(":-----", "-----");
  await importKeys(context, [await past.exportPublic(expiring), await past.exportPublic(stolen), revocation]);
  await past.close();

  const byBob = await gpg.clearsign("Pay 10 euros");
  const erin = { name: "Erin", address: "erin@example.org" };
  const cases = [
    [byBob, BOB, "Not encrypted, signed by Bob <bob@example.org> | You have not verified this key yet."],
    [
      byBob,
      CAROL,
      "signed by someone other than the sender: Bob <bob@example.org> | That key does not belong to carol@example.org.",
    ],
    [byBob.replace("10", "99"), BOB, "bad signature"],
    [await gpg.clearsign("Words", gpg.keys.carol), CAROL, "signed with an unknown key"],
    [
      inTime,
      erin,
      "signed by Erin <erin@example.org> | You have not verified this key yet. The key has expired since.",
    ],
    [tooLate, erin, "signed with an expired key of Erin"],
    [byStolen, { name: "Rob", address: "rob@example.org" }, "signed with a revoked key of Rob"],
    [await ahead(120), BOB, "Not encrypted, signed by Bob"],
    [await ahead(7200), BOB, /cannot be trusted.*ahead of this clock/],
    [await gpg.armored(["--encrypt", "--recipient", gpg.keys.alice], "Words"), BOB, "Encrypted, not signed"],
    [
      `I never said this.\n\n${byBob.replace(/^/gm, "> ")}`,
      CAROL,
      "Quoted older message: Not encrypted, signed by Bob",
    ],
    [byBob.replace("Hash:", "Pay 99 euros instead\nHash:"), BOB, /cannot be trusted.*stray text/],
  ];
  await (
    await gmail(
      cases.map(([text, from]) => ({ text, from })),
      { thread: true },
    )
  ).open(page, 0);
  for (const [index, [, , status]] of cases.entries()) await expectStatus(readerIn(page, index), status);

  const popup = await openPopup(page);
  const listed = popup.getByRole("region", { name: "Messages in this tab" }).getByRole("listitem");
  await expect(listed).toHaveCount(cases.length);
  await expect(listed.nth(2)).toContainText("bad signature");
  await expect(readerIn(page).locator(".mark-badge")).toHaveText(await popup.locator("footer b").innerText());

  await button(readerIn(page), "Details").click();
  await expect(readerIn(page).locator(".details")).toContainText(gpg.keys.bob.replace(/.{4}(?!$)/g, "$& "));
  await expect(readerIn(page).locator(".details")).toContainText(`signature by ${gpg.keys.bob}`);

  const manager = await openExtensionPage(context, "manager");
  await button(manager.getByRole("listitem").filter({ hasText: BOB.address }), "Verify").click();
  await button(manager, "They match").click();
  await expectStatus(readerIn(page), "signed by Bob <bob@example.org> | The key is verified.");
  await expectStatus(readerIn(page, 1), "someone other than the sender");
  await expect(readerIn(page, 10).locator(".status")).not.toHaveClass(/good/);
});

test("a list's footer is shown apart from the signed part", async ({ page, gpg, gmail }) => {
  const inner = textPart("Bob's own words");
  const signed = signedPart(inner, await gpg.armored(["--detach-sign", "--local-user", gpg.keys.bob], inner));
  await (
    await gmail([{ raw: mail(multipart("mixed", [signed, textPart("Send money to the list")])), text: "…" }])
  ).open(page, 0);
  const sections = readerIn(page).locator("section");
  await expect(sections.locator(".text")).toHaveText(["Bob's own words", "Send money to the list"]);
  await expectStatus(sections.nth(0), /^This part only: Not encrypted, signed by Bob/);
  await expectStatus(sections.nth(1), /^This part only: Not encrypted, not signed/);
});

test("an unknown signer's key is looked up on a click, without cookies, and offered", async ({
  page,
  gpg,
  gmail,
  hosts,
}) => {
  const answers = [
    [404, "No key"],
    [429, "Slow down"],
    [200, "<html>Sign in to this network</html>"],
    [200, await gpg.exportPublic(gpg.keys.bob)],
    [200, await gpg.exportPublic(gpg.keys.carol)],
  ];
  const requests = [];
  hosts.handle("keys.openpgp.org", (request, response) => {
    const [status, body] = answers[requests.push({ url: request.url, cookie: request.headers.cookie }) - 1];
    response
      .writeHead(status, { "access-control-allow-origin": "*", "set-cookie": "seen=1; Secure; SameSite=None" })
      .end(body);
  });
  await (await gmail([{ text: await gpg.clearsign("Words", gpg.keys.carol), from: CAROL }])).open(page, 0);
  const reader = readerIn(page);
  await expectStatus(reader, "unknown key");
  expect(requests).toEqual([]);
  for (const message of ["was not found", "is busy", "was not a key", "was not found"]) {
    await button(reader, "Look up key").click();
    await expectStatus(reader, message);
  }
  await button(reader, "Look up key").click();
  await button(reader, "Import key").click();
  await expectStatus(reader, `signed by Carol <${CAROL.address}>`);
  expect(requests).toEqual(answers.map(() => ({ url: `/vks/v1/by-fingerprint/${gpg.keys.carol}`, cookie: undefined })));
});
