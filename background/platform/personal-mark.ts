import { randomBytes } from "../../src/openpgp/bytes.ts";
import type { PersonalMark } from "../../src/protocol/model/keys.ts";
import { defineSetting } from "./settings.ts";

export const chosenMark = defineSetting<PersonalMark | undefined>("mark", undefined);

export function randomMark(): PersonalMark {
  const [hue, ...picks] = randomBytes(4);
  const alphabet = "ABCDEFGHJKLMNPQRSTUVWXYZ23456789";
  return {
    // Red is kept for danger.
    hue: 30 + Math.round((hue * 290) / 256),
    letters: picks.map((pick) => alphabet[pick % alphabet.length]).join(""),
  };
}

export async function personalMark(): Promise<PersonalMark> {
  return (await chosenMark.get()) ?? ((await chosenMark.change((chosen) => chosen ?? randomMark())) as PersonalMark);
}
