import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { ask } from "../../../src/protocol/requests.ts";
import { KeyReady } from "../../shared/backup.tsx";
import { Button, Dialog } from "../../shared/controls.tsx";
import { useLive } from "../../shared/hooks.ts";
import { CreateKeyForm } from "../../shared/keys.tsx";
import { KeyList } from "../contacts/key-list.tsx";

export function OwnKeys(): JSX.Element {
  const { value: keys = [] } = useLive(() => ask("key.list"));
  const [creating, setCreating] = useState(false);
  const [created, setCreated] = useState<string>();
  const stopCreating = (): void => setCreating(false);
  const newest = keys.find(({ fingerprint }) => fingerprint === created);
  return (
    <section class="stack" aria-labelledby="own">
      <div class="row">
        <h2 id="own" class="grow">
          My keys
        </h2>
        <Button onClick={() => setCreating(true)}>New key</Button>
      </div>
      {newest && <KeyReady entry={newest} />}
      <KeyList
        entries={keys.filter(({ own }) => own)}
        empty="You have no key yet. Make a new one, or bring yours in above."
      />
      {creating && (
        <Dialog title="New key" onClose={stopCreating}>
          <CreateKeyForm
            onCreated={({ fingerprint }) => {
              setCreated(fingerprint);
              stopCreating();
            }}
          />
          <Button onClick={stopCreating}>Cancel</Button>
        </Dialog>
      )}
    </section>
  );
}
