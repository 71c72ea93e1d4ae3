import { randomBytes } from "../../src/openpgp/bytes.ts";
import type { Mark } from "../../src/protocol/keys.ts";
import { defineSetting } from "../settings/store.ts";
import { noteStep } from "./progress.ts";

export const chosenMark = defineSetting<Mark | undefined>("mark", undefined);

export function randomMark(): Mark {
  const [hue, ...picks] = randomBytes(4);
  const alphabet = "ABCDEFGHJKLMNPQRSTUVWXYZ23456789";
  return {
    hue: Math.round((hue * 360) / 256),
    letters: picks.map((pick) => alphabet[pick % alphabet.length]).join(""),
  };
}

export async function personalMark(): Promise<Mark> {
  return (await chosenMark.get()) ?? ((await chosenMark.change((chosen) => chosen ?? randomMark())) as Mark);
}

export async function chooseMark({ hue, letters }: Mark): Promise<void> {
  await chosenMark.change(() => ({ hue, letters }));
  await noteStep({ step: "mark" });
}
