import type { JSX } from "preact";
import browser from "webextension-polyfill";
import { t } from "../../../src/i18n/i18n.ts";
import { Button } from "../../components/controls.tsx";
import { CreateKeyForm } from "../../features/keys/create.tsx";

export const openManager = (): void => void browser.runtime.openOptionsPage();
const openTab = (page: string): void => void browser.tabs.create({ url: browser.runtime.getURL(page) });
export const openFirstSteps = (): void => openTab("manager.html#start");
/** A manager that is open already may show another page. */
const openImport = (): void => openTab("manager.html");

export function Welcome({ onCreated }: { onCreated(): void }): JSX.Element {
  return (
    <>
      <p>{t("Create your key. It lets others write to you in private, and proves that a mail is from you.")}</p>
      <CreateKeyForm onCreated={onCreated} />
      <div class="row wrap spread">
        <Button look="quiet" onClick={openImport}>
          {t("I already have a key")}
        </Button>
        <Button look="quiet" onClick={openFirstSteps}>
          {t("Continue in a tab")}
        </Button>
      </div>
    </>
  );
}
