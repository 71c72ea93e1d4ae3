import { allowHost, openPopup } from "../scripts/lib/browser.js";
import { composerIn, expectMessage, expectRecipients, expectSealed, messageIn } from "./composer.ts";
import { expect, test } from "./fixtures.ts";
import { Installation } from "./installation.ts";
import { logIn, openMessage, send } from "./roundcube/pages.ts";
import { asFile, button, downloaded, expectStatus, readerIn } from "./sealwax.ts";

test.use({ keyring: "empty" });

/** Someone who has just installed Sealwax. Each click is counted, also those on the browser's own buttons. */
class Newcomer {
  clicks = 0;

  constructor(page, name) {
    Object.assign(this, { page, name, address: `${name.toLowerCase()}@example.org` });
  }

  /** A click that no script can make, or that `work` makes. */
  async counted(work) {
    this.clicks++;
    return work;
  }

  click(target) {
    return this.counted(target.click());
  }

  async setUp(roundcube) {
    await logIn(this.page, roundcube, this.address);
    await this.counted(allowHost(this.page.context(), roundcube.url));
    const popup = await this.counted(openPopup(this.page));
    await popup.getByLabel("Name", { exact: true }).fill(this.name);
    await popup.getByLabel("Email address").fill(this.address);
    await popup.getByLabel("Passphrase", { exact: true }).fill(`what ${this.name} will never forget`);
    await this.click(button(popup, "Create key"));
    await expect(button(popup, "Lock")).toBeVisible({ timeout: 60_000 });
    await this.click(button(popup, "Enable on this site"));
    await expect(popup.getByText("Active on")).toBeVisible();
    await popup.close();
  }

  async receive(roundcube) {
    const { raw } = await roundcube.nextSent();
    return this.counted(openMessage(this.page, roundcube, await roundcube.deliver(this.address, raw)));
  }

  async writePrivately() {
    await this.click(button(this.page, "Write privately"));
    await expect(messageIn(composerIn(this.page))).toBeFocused();
    return composerIn(this.page);
  }
}

test("two new users get from installation to an encrypted, signed reply with an attachment, without a key file", async ({
  page,
  roundcube,
  hosts,
}) => {
  test.slow();
  const second = new Installation(hosts.args);
  try {
    const [ann, ben] = [new Newcomer(page, "Ann"), new Newcomer(await (await second.start()).newPage(), "Ben")];
    await ann.setUp(roundcube);
    await ann.click(page.locator("#taskmenu a.compose"));
    await page.locator("#compose_to .recipient-input input").fill(ben.address);
    const draft = await ann.writePrivately();
    await page.keyboard.type("Shall we meet?");
    await expectRecipients(draft, [/No key/]);
    await ann.click(button(draft, "Invite them"));
    await ann.click(button(draft, "Confirm"));
    await expectSealed(draft, "Invitation ready");
    await ann.counted(send(page));

    await ben.setUp(roundcube);
    const invitation = await ben.receive(roundcube);
    await expect(readerIn(invitation).getByText("I would like to write to you in private")).toBeVisible();
    await expect(readerIn(invitation, 1).getByText(ann.address)).toBeVisible();
    await ben.click(ben.page.locator("#toolbar-menu a.reply"));
    const answer = await ben.writePrivately();
    await ben.page.keyboard.type("Here is the plan.");
    await expectRecipients(answer, [`${ann.address}Found just now`]);
    // The button, and the file in the browser's dialog.
    await ben.counted(ben.counted(answer.getByLabel("Attach files").setInputFiles(asFile("At nine.", "plan.txt"))));
    await expect(answer.getByText("plan.txt")).toBeVisible();
    await ben.click(button(answer, "Encrypt"));
    await expectSealed(answer);
    await ben.counted(send(ben.page));

    const reader = readerIn(await ann.receive(roundcube));
    await expect(reader.getByText("Here is the plan.")).toBeVisible();
    await ann.click(button(reader, "Import key"));
    await expect(reader.getByText("Re: Let us write in private")).toBeVisible();
    const file = await ann.counted(downloaded(page, reader.getByRole("button", { name: "plan.txt" })));
    expect(String(file.data)).toBe("At nine.");
    await expectStatus(reader, /^Encrypted, signed by Ben <ben@example.org>/);
    expect({ ann: ann.clicks, ben: ben.clicks }).toEqual({ ann: 12, ben: 11 });

    await test.step("Ann's draft has waited for Ben's key, and her own no longer goes along", async () => {
      await page.locator("#toolbar-menu a.reply").click();
      const next = composerIn(page);
      await expectMessage(next, /^Shall we meet\?\n\n.*wrote:\n> Here is the plan\./);
      await expectRecipients(next, [/ben.*(Found just now|Known)/]);
      await expect(next.getByLabel("Send my public key along")).toHaveCount(0);
    });
  } finally {
    await second.remove();
  }
});
