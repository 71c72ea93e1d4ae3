import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { t } from "../../src/i18n/i18n.ts";
import type { Strength } from "../lib/passphrase-strength/estimate.ts";
import type { StrengthRequest, StrengthResponse } from "../lib/passphrase-strength/worker.ts";
import { Button, type Tone } from "./controls.tsx";

const RATINGS: Record<Strength, readonly [Tone, string]> = {
  weak: ["bad", t("Easy to guess")],
  fair: ["warn", t("Could be guessed")],
  strong: ["good", t("Looks strong")],
};
const PAUSE = 250;

interface StrengthProps {
  passphrase: string;
  /** What a guesser knows of the user. */
  known: readonly string[];
  onSuggestion(passphrase: string): void;
}

/** Rates a new passphrase at each pause in typing, and offers a random one. */
export function StrengthHint({ passphrase, known, onSuggestion }: StrengthProps): JSX.Element {
  const [strength, setStrength] = useState<Strength>();
  const worker = useRef<Worker>(null);
  const send = (question: StrengthRequest): void => {
    worker.current ??= new Worker("strength.js");
    worker.current.onmessage = ({ data }: MessageEvent<StrengthResponse>) =>
      "strength" in data ? setStrength(data.strength) : onSuggestion(data.suggestion);
    worker.current.postMessage(question);
  };
  useEffect(() => () => worker.current?.terminate(), []);
  useEffect(() => {
    const timer = setTimeout(() => (passphrase ? send({ passphrase, known }) : setStrength(undefined)), PAUSE);
    return () => clearTimeout(timer);
  }, [passphrase, known.join()]);
  const [tone, words] = strength && passphrase ? RATINGS[strength] : ["plain"];
  return (
    <div class={`row ${tone}`}>
      <span class="strength" />
      <p class="grow small toned" aria-live="polite">
        {words}
      </p>
      <Button look="quiet" onClick={() => send("suggest")}>
        {t("Suggest words")}
      </Button>
    </div>
  );
}
