import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import type { CopiedFile, Preview } from "../../../../src/protocol/model/preview.ts";
import { fromBase64 } from "../../../../src/protocol/rpc/base64.ts";
import { Button } from "../../../components/controls.tsx";
import { saveFile } from "../../../components/files.tsx";
import { BodyView } from "../../../features/mail-view/body.tsx";
import { fitHtmlBodies } from "../../../features/mail-view/height.ts";
import { Damaged } from "./damaged.tsx";
import { PdfView } from "./pdf-view.tsx";
import { Window } from "./window.tsx";

const NO_FILES: readonly CopiedFile[] = [];
const fit = (): void => fitHtmlBodies(document);

/** It goes by `data:`, since a browser may move a blob to the disk. */
function Picture({ file: { name, type, data } }: { file: CopiedFile }): JSX.Element {
  const [isDamaged, setDamaged] = useState(false);
  if (isDamaged) return <Damaged />;
  return <img class="picture" src={`data:${type};base64,${data}`} alt={name} onError={() => setDamaged(true)} />;
}

export function FileView(preview: Exclude<Preview, { kind: "print" }>): JSX.Element {
  const { kind, file } = preview;
  const [isEnlarged, setEnlarged] = useState(false);
  useEffect(() => {
    addEventListener("resize", fit);
    return () => removeEventListener("resize", fit);
  }, []);
  const buttons = (
    <>
      {kind !== "text" && (
        <Button onClick={() => setEnlarged(!isEnlarged)}>{isEnlarged ? t("Fit to window") : t("Enlarge")}</Button>
      )}
      <Button icon="save" onClick={() => saveFile(file.name, fromBase64(file.data))}>
        {t("Save")}
      </Button>
    </>
  );
  return (
    <Window title={file.name} buttons={buttons}>
      {preview.kind === "text" ? (
        <div class="card content">
          <BodyView body={preview.body} files={NO_FILES} isFile onLayout={fit} />
        </div>
      ) : (
        <div class={isEnlarged ? "pages enlarged" : "pages"}>
          {kind === "pdf" ? <PdfView data={file.data} /> : <Picture file={file} />}
        </div>
      )}
    </Window>
  );
}
