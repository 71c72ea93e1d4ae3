/** Chromium checks a policy against managed-schema.json, but Firefox hands on whatever was written. */
import type { IgnoredPreset } from "../../src/protocol/requests/settings.ts";

export interface PresetIntroducer {
  readonly domain: string;
  /** An armored certificate, whose certifications count as verified for addresses at `domain`. */
  readonly key: string;
}

export interface ManagedPolicy {
  /** Origins. */
  readonly sites: readonly string[];
  /** An HKP server's address, as it was written. */
  readonly keyServer?: string;
  readonly introducers: readonly PresetIntroducer[];
  /** Whether passkeys may be added and used. */
  readonly passkeys: boolean;
  readonly ignored: readonly IgnoredPreset[];
}

/** A site may be written as any of its pages, or as a bare host, which then means HTTPS. */
function toOrigin(site: unknown): string | undefined {
  if (typeof site !== "string") return undefined;
  const url = URL.parse(site.includes("://") ? site.trim() : `https://${site.trim()}`);
  // A wildcard would enable hosts that nobody has looked at.
  return url && /^https?:$/.test(url.protocol) && !url.username && /^[\w.:[\]-]+$/.test(url.host)
    ? url.origin
    : undefined;
}

function toIntroducer(entry: unknown): PresetIntroducer | undefined {
  const { domain, key } = Object(entry);
  return typeof domain === "string" && typeof key === "string" ? { domain, key } : undefined;
}

/** One bad entry stops no other. */
export function parsePolicy({
  sites,
  keyServer,
  introducers,
  passkeys,
  ...unknown
}: Record<string, unknown>): ManagedPolicy {
  const ignored: IgnoredPreset[] = Object.keys(unknown).map((value) => ({ reason: "name", value }));
  function read<T>(reason: IgnoredPreset["reason"], entries: unknown, convert: (entry: unknown) => T | undefined): T[] {
    return [entries ?? []].flat().flatMap((entry) => {
      const value = convert(entry);
      if (value !== undefined) return [value];
      ignored.push({ reason, value: (typeof entry === "string" ? entry : JSON.stringify(entry)).slice(0, 80) });
      return [];
    });
  }
  return {
    sites: [...new Set(read("site", sites, toOrigin))],
    keyServer: read("key-server", keyServer ? [keyServer] : [], (one) =>
      typeof one === "string" ? one : undefined,
    )[0],
    introducers: read("introducer", introducers, toIntroducer),
    passkeys: read("switch", [passkeys ?? true], (one) => (typeof one === "boolean" ? one : undefined))[0] ?? true,
    ignored,
  };
}
