import type { JSX } from "preact";
import { t } from "../../../../src/i18n/i18n.ts";
import { groupFingerprint } from "../../../../src/protocol/model/keys.ts";
import type { IgnoredPreset, Settings } from "../../../../src/protocol/requests/settings.ts";
import { Badge, Notice } from "../../../components/controls.tsx";

const REASONS: Record<IgnoredPreset["reason"], (value: string) => string> = {
  site: (value) => t("“{value}” is not the address of one web site.", { value }),
  "key-server": (value) => t("“{value}” is not the address of a key server.", { value }),
  introducer: (value) =>
    t("The introducer “{value}” needs a domain and a public key that is neither expired nor revoked.", { value }),
  switch: (value) => t("“{value}” is neither true nor false.", { value }),
  name: (value) => t("Sealwax has no setting named “{value}”.", { value }),
};

export function IgnoredPresets({ ignored }: Pick<Settings, "ignored">): JSX.Element | null {
  if (ignored.length === 0) return null;
  return (
    <Notice tone="warn" title={t("Some of your administrator's settings have no effect")}>
      <ul>
        {ignored.map(({ reason, value }, i) => (
          <li key={i}>{REASONS[reason](value)}</li>
        ))}
      </ul>
    </Notice>
  );
}

export function PresetIntroducers({ introducers }: Pick<Settings, "introducers">): JSX.Element | null {
  if (introducers.length === 0) return null;
  return (
    <div class="card stack">
      <h3>{t("Introducers")}</h3>
      <p class="muted">{t("A key counts as verified when the introducer for its domain has vouched for it.")}</p>
      <ul class="stack">
        {introducers.map(({ domain, fingerprint }) => (
          <li key={domain + fingerprint} class="row wrap">
            <div class="grow">
              <p>{domain}</p>
              <p class="code small muted">{groupFingerprint(fingerprint)}</p>
            </div>
            <Badge tone="plain">{t("Set by your administrator")}</Badge>
          </li>
        ))}
      </ul>
    </div>
  );
}
