export interface Settings {
  readonly lockMinutes: number;
  /** The origins that the user has enabled. */
  readonly sites: readonly string[];
}

export type SettingsApi = {
  "settings.get"(input: undefined): Settings;
  "settings.setLockMinutes"(input: { minutes: number }): void;
  "site.isEnabled"(input: { url: string }): boolean;
  /** Takes effect as soon as the browser has given its permission, which may be after the popup has closed. */
  "site.enable"(input: { origin: string }): void;
  "site.disable"(input: { origin: string }): void;
};
