import type { Habit } from "../model/habit.ts";

export interface Site {
  readonly origin: string;
  readonly by: "sealwax" | "administrator" | "user";
  /** The browser lets Sealwax in. Only the user can see to that, and can also undo it in the browser's settings. */
  readonly allowed: boolean;
}

/** An entry of an administrator's policy that has no effect. `name` is an entry that Sealwax does not know. */
export interface IgnoredPreset {
  readonly reason: "site" | "key-server" | "introducer" | "switch" | "name";
  readonly value: string;
}

export interface Settings {
  readonly lockMinutes: number;
  readonly locksWithScreen: boolean;
  readonly sites: readonly Site[];
  readonly habits: Readonly<Record<string, Habit>>;
  /** Those that an administrator has preset. */
  readonly introducers: readonly { readonly domain: string; readonly fingerprint: string }[];
  readonly ignored: readonly IgnoredPreset[];
}

export type SettingsApi = {
  "settings.get"(input: undefined): Settings;
  "settings.setLockMinutes"(input: { minutes: number }): void;
  "settings.setLocksWithScreen"(input: { locksWithScreen: boolean }): void;
  "settings.setHabit"(input: { origin: string; habit?: Habit }): void;
  /** That of the asker's own site. */
  "content.habit"(input: undefined): Habit | undefined;
  /** False also where the browser withholds its permission. */
  "site.isEnabled"(input: { url: string }): boolean;
  /** Takes effect as soon as the browser has given its permission, which may be after the popup has closed. */
  "site.enable"(input: { origin: string }): void;
  "site.disable"(input: { origin: string }): void;
};
