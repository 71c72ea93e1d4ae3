import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import type { MailFile } from "../../../src/protocol/requests/read.ts";
import { DropZone, FileButton } from "../../components/files.tsx";
import { fitHtmlBodies } from "../../features/mail-view/height.ts";
import { Mail } from "../../features/mail-view/mail.tsx";
import { toMailFiles } from "../../features/mail-view/read-mail.ts";

const fit = (): void => fitHtmlBodies(document);

/** For mail that a webmail does not let Sealwax read in place. */
export function Viewer(): JSX.Element {
  const [opened, setOpened] = useState<{ files: MailFile[]; at: number }>();
  const onFiles = async (files: File[]): Promise<void> =>
    setOpened({ files: await toMailFiles(files), at: Date.now() });
  useEffect(() => {
    addEventListener("resize", fit);
    return () => removeEventListener("resize", fit);
  }, []);
  return (
    <section class="stack" aria-labelledby="viewer">
      <h2 id="viewer">{t("Read a downloaded mail")}</h2>
      <DropZone onFiles={onFiles}>
        <p>{t("Drop an .eml file or an encrypted attachment here.")}</p>
        <FileButton label={t("Open a file")} multiple onFiles={onFiles} />
      </DropZone>
      {opened && <Mail key={opened.at} files={opened.files} onLayout={fit} />}
    </section>
  );
}
