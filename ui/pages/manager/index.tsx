import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import { Logo } from "../../components/icon.tsx";
import { startPage } from "../../components/start.tsx";
import { Restore } from "./backup/restore.tsx";
import { SaveEverything } from "./backup/save.tsx";
import { Import } from "./contacts/import.tsx";
import { Contacts } from "./contacts/index.tsx";
import { KeyRules } from "./contacts/key-rules.tsx";
import { DiscoverySettings } from "./discovery/settings.tsx";
import { Files } from "./files/index.tsx";
import { GnupgKeys } from "./gnupg/index.tsx";
import { RememberedMail } from "./mail/index.tsx";
import { Onboarding } from "./onboarding/index.tsx";
import { OwnKeys } from "./own-keys/index.tsx";
import { TouchUnlock } from "./own-keys/touch-unlock.tsx";
import { Settings } from "./settings/index.tsx";
import { Viewer } from "./viewer.tsx";
import "./manager.css";

const VIEWS = [
  { hash: "", title: t("Keys"), sections: [TouchUnlock, Import, OwnKeys, GnupgKeys, Contacts, KeyRules] },
  { hash: "#mail", title: t("Mail"), sections: [RememberedMail] },
  { hash: "#files", title: t("Files"), sections: [Files, Viewer] },
  { hash: "#backup", title: t("Backup"), sections: [SaveEverything, Restore] },
  { hash: "#settings", title: t("Settings"), sections: [Settings, DiscoverySettings] },
  { hash: "#start", title: t("First steps"), sections: [Onboarding] },
];

function Manager(): JSX.Element {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => addEventListener("hashchange", () => setHash(location.hash)), []);
  const view = VIEWS.find((one) => one.hash === hash) ?? VIEWS[0];
  useEffect(() => {
    document.title = `${view.title} · Sealwax`;
  }, [view]);
  return (
    <>
      <header class="bar">
        <div class="column row wrap">
          <Logo size={30} />
          <h1 class="grow">Sealwax</h1>
          <nav class="row wrap tabs">
            {VIEWS.map((one) => (
              <a key={one.hash} class="tab" href={one.hash || "#"} aria-current={one === view ? "page" : undefined}>
                {one.title}
              </a>
            ))}
          </nav>
        </div>
      </header>
      <main key={view.hash} class="column manager stack">
        {view.sections.map((Section, i) => (
          <Section key={i} />
        ))}
      </main>
    </>
  );
}

startPage(<Manager />);
