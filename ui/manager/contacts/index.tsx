import type { JSX } from "preact";
import { ask } from "../../../src/protocol/requests.ts";
import { ProblemNotice } from "../../shared/controls.tsx";
import { useLive } from "../../shared/hooks.ts";
import { keyTitle } from "../../shared/sentences.ts";
import { KeyList } from "./key-list.tsx";

export function Contacts(): JSX.Element {
  const { value: keys = [], problem } = useLive(() => ask("key.list"));
  const contacts = keys.filter(({ own }) => !own).sort((a, b) => keyTitle(a).localeCompare(keyTitle(b)));
  return (
    <section class="stack" aria-labelledby="contacts">
      <h2 id="contacts">Contacts</h2>
      <ProblemNotice problem={problem} />
      <KeyList
        entries={contacts}
        empty="No contacts yet. With someone's public key, you can encrypt to them and check their signatures."
      />
    </section>
  );
}
