/** What became of an administrator's presets. Each is checked by the part that uses it. */
import type { IgnoredPreset, Settings } from "../../../src/protocol/requests/settings.ts";
import { keyServerUrl } from "../../discovery/settings.ts";
import { presetIntroducer } from "../../keyring/certifiers.ts";
import { managedPolicy } from "../../platform/managed-policy.ts";

export async function reportPresets(): Promise<Pick<Settings, "introducers" | "ignored">> {
  const { keyServer, introducers, ignored } = await managedPolicy();
  const presets = await Promise.all(introducers.map(presetIntroducer));
  const unusable = introducers
    .filter((_, i) => !presets[i])
    .map(({ domain }): IgnoredPreset => ({ reason: "introducer", value: domain }));
  if (keyServer && !keyServerUrl(keyServer)) unusable.push({ reason: "key-server", value: keyServer });
  return {
    introducers: presets.flatMap((one) =>
      one ? { domain: one.domain, fingerprint: one.certificate.fingerprint } : [],
    ),
    ignored: [...ignored, ...unusable],
  };
}
