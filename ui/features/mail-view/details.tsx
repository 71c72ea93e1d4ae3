import { Fragment, type JSX } from "preact";
import { language, t } from "../../../src/i18n/i18n.ts";
import { groupFingerprint } from "../../../src/protocol/model/keys.ts";
import type { PartView } from "../../../src/protocol/model/read.ts";
import { describeSignature } from "../../components/signature-status.ts";

export function Row({
  name,
  value,
  code,
}: {
  name: string;
  value: string | false | undefined;
  code?: boolean;
}): JSX.Element | null {
  return value ? (
    <>
      <dt>{name}</dt>
      <dd class={code ? "code text" : undefined}>{value}</dd>
    </>
  ) : null;
}

export function Details({
  section: { signatures, sender, problem, outerSignatures, encrypted, scope },
}: {
  section: PartView;
}): JSX.Element {
  return (
    <dl class="details">
      <Row name={t("Sender")} value={sender ?? t("Not known here, so no signature was compared with it")} />
      <Row
        name={t("Encrypted")}
        value={!problem && (encrypted ? t("Yes") : scope === "attached" ? t("Not by itself") : t("No"))}
      />
      <Row name={t("Cause")} value={problem?.detail} />
      <Row
        name={t("Outer signature")}
        value={outerSignatures > 0 && t("It stands outside the encryption, so it says nothing about who wrote this")}
      />
      {signatures.map((signature, i) => (
        <Fragment key={i}>
          <Row name={t("Signature")} value={describeSignature(signature, sender).words} />
          <Row name={t("Reason")} value={signature.reason} />
          <Row
            name={t("Made")}
            value={signature.created !== undefined && new Date(signature.created).toLocaleString(language())}
          />
          <Row name={t("Fingerprint")} value={signature.fingerprint && groupFingerprint(signature.fingerprint)} code />
          <Row name={t("Decided by")} value={signature.chain.join("\n")} code />
        </Fragment>
      ))}
    </dl>
  );
}
