import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import type { Base64 } from "../../../../src/protocol/rpc/base64.ts";
import { Busy, Button, Field, Notice } from "../../../components/controls.tsx";
import { Damaged } from "./damaged.tsx";
import { openPdf, type Pdf } from "./pdf.ts";
import { PdfPage } from "./pdf-page.tsx";

/** A file can claim any number of pages, so they are added in batches. */
const BATCH = 200;

function Password({ wasWrong, onAnswer }: { wasWrong: boolean; onAnswer(password: string): void }): JSX.Element {
  const [typed, setTyped] = useState("");
  const submit = (event: Event): void => {
    event.preventDefault();
    onAnswer(typed);
  };
  return (
    <form class="card stack" onSubmit={submit}>
      <Notice
        tone={wasWrong ? "bad" : "plain"}
        title={wasWrong ? t("Wrong password") : t("This PDF needs a password")}
      />
      <Field label={t("Password")} type="secret" value={typed} onInput={setTyped} focus />
      <Button look="primary">{t("Open")}</Button>
    </form>
  );
}

export function PdfView({ data }: { data: Base64 }): JSX.Element {
  const [answer, setAnswer] = useState<{ password: string }>();
  const [pdf, setPdf] = useState<Pdf | Error>();
  const [wanted, setWanted] = useState(BATCH);
  useEffect(() => {
    const closing = new AbortController();
    setPdf(undefined);
    openPdf(data, answer?.password, closing.signal).then(setPdf, setPdf);
    return () => closing.abort();
  }, [answer]);
  if (!pdf) return <Busy />;
  if (!("document" in pdf))
    return pdf.name === "PasswordException" ? (
      <Password wasWrong={!!answer} onAnswer={(password) => setAnswer({ password })} />
    ) : (
      <Damaged cause={pdf.message} />
    );
  const { numPages } = pdf.document;
  return (
    <>
      {Array.from({ length: Math.min(numPages, wanted) }, (_, i) => (
        <PdfPage key={i} pdf={pdf} number={i + 1} />
      ))}
      {numPages > wanted && <Button onClick={() => setWanted(wanted + BATCH)}>{t("Show more pages")}</Button>}
    </>
  );
}
