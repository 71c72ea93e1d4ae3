/** Settings live in IndexedDB rather than in `storage.local`, which content scripts can read. */
import { randomBytes } from "../src/openpgp/bytes.ts";
import type { Mark } from "../src/protocol/keys.ts";
import { database, exclusively, type SettingValues, storageProblem } from "./database.ts";

const DEFAULTS: Pick<SettingValues, "sites" | "lockMinutes"> = { sites: [], lockMinutes: 60 };

async function stored<Name extends keyof SettingValues>(name: Name): Promise<SettingValues[Name] | undefined> {
  return (await (await database()).get("settings", name)) as SettingValues[Name] | undefined;
}

export async function setting<Name extends keyof typeof DEFAULTS>(name: Name): Promise<SettingValues[Name]> {
  return (await stored(name)) ?? (DEFAULTS as SettingValues)[name];
}

export function changeSetting<Name extends keyof SettingValues>(
  name: Name,
  change: (value: SettingValues[Name] | undefined) => SettingValues[Name],
): Promise<SettingValues[Name]> {
  return exclusively("settings", async () => {
    const value = change(await stored(name));
    await (await database()).put("settings", value, name).catch((error) => Promise.reject(storageProblem(error)));
    return value;
  });
}

function randomMark(): Mark {
  const [hue, ...picks] = randomBytes(4);
  const alphabet = "ABCDEFGHJKLMNPQRSTUVWXYZ23456789";
  return {
    hue: Math.round((hue * 360) / 256),
    letters: picks.map((pick) => alphabet[pick % alphabet.length]).join(""),
  };
}

export async function personalMark(): Promise<Mark> {
  return (await stored("mark")) ?? changeSetting("mark", (mark) => mark ?? randomMark());
}
