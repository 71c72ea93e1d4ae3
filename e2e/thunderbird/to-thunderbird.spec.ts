import { encrypt, expectSealed, messageIn, withoutKey, writePrivately } from "../composer.ts";
import { BOB, expect } from "../fixtures.ts";
import { SITES } from "../outgoing.ts";
import { asFile, button } from "../sealwax.ts";
import { test } from "./fixtures.ts";

const TEXT = "Hallo Bob,\n\nGrüße, 日本語 and a<b\n- a dash\nFrom here on";
const SUBJECT = "Geheime Grüße";
const BYTES = Buffer.from(Array.from({ length: 256 }, (_, i) => i));

const verifiedBy = (gpg) => ({
  signature: "MSG_SIG_VALID_KEY_VERIFIED",
  signer: expect.stringContaining(gpg.keys.alice.slice(-16)),
});

async function attach(composer) {
  await composer.getByLabel("Attach files").setInputFiles([asFile("At nine.", "Pläne.txt"), asFile(BYTES, "all.bin")]);
  await expect(composer.getByRole("list", { name: "Attachments" }).getByRole("listitem")).toHaveCount(2);
}

async function signOnly(composer) {
  await button(composer, "Sign only").click();
  await button(composer, "Confirm").click();
  await expectSealed(composer, "Signed, not encrypted");
}

for (const [name, enter] of Object.entries(SITES)) {
  const isInline = name !== "Roundcube";

  /** Bob's Thunderbird gets what `finish` has made of a mail with `TEXT`. */
  async function exchange({ thunderbird, ...browser }, finish) {
    const site = await enter(browser);
    await site.compose(BOB.address, "");
    const composer = await writePrivately(browser.page, TEXT);
    await composer.getByLabel("Private subject").fill(SUBJECT);
    await finish(composer);
    return thunderbird.read(await site.send());
  }

  /** Beside any file, Thunderbird opens inline text only after "Decrypt", and then says nothing of its signature. */
  function expectEncrypted(shown, gpg, { text = TEXT, hasFiles = false } = {}) {
    const needsClick = isInline && hasFiles;
    expect(shown).toMatchObject(needsClick ? { signature: "MSG_SIG_NONE" } : verifiedBy(gpg));
    expect(shown).toMatchObject({ needsClick, encryption: "MSG_ENC_OK", subject: isInline ? "..." : SUBJECT });
    expect(shown.text.startsWith(`Subject: ${SUBJECT}\n`)).toBe(isInline);
    expect(withoutKey(shown.text).trim()).toBe(text);
  }

  test(`${name}: plain mail opens by itself`, async ({ thunderbird, context, page, roundcube, gpg }) => {
    const shown = await exchange({ thunderbird, context, page, roundcube }, encrypt);
    expectEncrypted(shown, gpg);
  });

  test(`${name}: mail with files opens, and so do they`, async ({ thunderbird, context, page, roundcube, gpg }) => {
    const shown = await exchange({ thunderbird, context, page, roundcube }, (composer) =>
      attach(composer).then(() => encrypt(composer)),
    );
    expectEncrypted(shown, gpg, { hasFiles: true });
    const ending = isInline ? ".pgp" : "";
    expect(shown).toMatchObject({
      files: { [`Pläne.txt${ending}`]: "At nine.", [`all.bin${ending}`]: BYTES.toString("latin1") },
    });
  });

  test(`${name}: formatted mail opens with its formatting`, async ({ thunderbird, context, page, roundcube, gpg }) => {
    const shown = await exchange({ thunderbird, context, page, roundcube }, async (composer) => {
      await messageIn(composer).press("Control+End");
      await messageIn(composer).press("Control+b");
      await page.keyboard.type("wards");
      await encrypt(composer);
    });
    expectEncrypted(shown, gpg, { text: `${TEXT}wards`, hasFiles: true });
    expect(isInline ? shown.files["PGPexch.htm.pgp"] : shown.html).toContain("<b>wards</b>");
  });

  test(`${name}: mail that is only signed verifies`, async ({ thunderbird, context, page, roundcube, gpg }) => {
    const shown = await exchange({ thunderbird, context, page, roundcube }, signOnly);
    expect(shown).toMatchObject({ ...verifiedBy(gpg), encryption: "MSG_ENC_NONE", subject: SUBJECT });
    expect(shown.text.trim()).toBe(TEXT);
  });
}

test("a signed text that was changed on its way does not verify", async ({ thunderbird, context, page, roundcube }) => {
  const site = await SITES.Roundcube({ context, page, roundcube });
  await site.compose(BOB.address);
  await signOnly(await writePrivately(page, TEXT));
  const changed = (await site.send()).toString("latin1").replace("a dash", "a hash");
  expect((await thunderbird.read(Buffer.from(changed, "latin1"))).signature).toBe("MSG_SIG_INVALID");
});

for (const [name, enter] of Object.entries(SITES))
  test(`${name}: beside files, Thunderbird shows signed text as it came, and checks nothing`, async ({
    thunderbird,
    context,
    page,
    roundcube,
  }) => {
    const site = await enter({ context, page, roundcube });
    await site.compose(BOB.address);
    const composer = await writePrivately(page, TEXT);
    await attach(composer);
    await signOnly(composer);
    expect(await thunderbird.read(await site.send())).toMatchObject({
      signature: "MSG_SIG_NONE",
      text: expect.stringMatching(/BEGIN PGP SIGNED.*Hallo Bob/s),
      files: { "Pläne.txt": "At nine." },
    });
  });
