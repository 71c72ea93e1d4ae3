import type { JSX } from "preact";
import { t } from "../../../src/i18n/i18n.ts";
import type { PartView } from "../../../src/protocol/model/read.ts";
import type { MailSource } from "../../../src/protocol/requests/read.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { type Base64, fromBase64 } from "../../../src/protocol/rpc/base64.ts";
import { saveFile } from "../../components/files.tsx";
import type { Action } from "../../lib/hooks.ts";
import { copyOfFiles, envelopeOf, toPrint, toSave } from "./copy.ts";

const save = ({ name, data }: { name: string; data: Base64 }): void => saveFile(name, fromBase64(data));

interface ToolsProps {
  /** All parts of one mail. */
  parts: readonly PartView[];
  source: MailSource;
  action: Action;
}

/** What can be done with a whole mail. */
export function MailTools({ parts, source: { token, file }, action }: ToolsProps): JSX.Element {
  // A button is not disabled while it works, since that would take the keyboard's focus away.
  const tool = (label: string, title: string, work: () => Promise<void>): JSX.Element => (
    <button type="button" class="button quiet" title={title} onClick={() => action.busy || action.run(work)}>
      {label}
    </button>
  );
  const saveAll = (): Promise<void> =>
    ask("save.files", { token, subject: envelopeOf(parts).subject, files: copyOfFiles(parts) }).then(save);
  return (
    <div class="mail-tools row wrap" aria-busy={action.busy}>
      {action.busy && <span class="spinner" />}
      {parts.flatMap(({ files }) => files).length > 1 &&
        tool(t("Save all"), t("All files, decrypted, in one ZIP archive"), saveAll)}
      {tool(t("Save mail"), t("A decrypted copy, as an .eml file"), () =>
        ask("save.mail", { token, ...toSave(parts, !!file) }).then(save),
      )}
      {tool(t("Print"), t("The whole mail, with its sender and status"), () =>
        ask("preview.print", { token, ...toPrint(parts, !!file) }),
      )}
    </div>
  );
}
