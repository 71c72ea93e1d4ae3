import { Fragment, type JSX } from "preact";
import type { Section } from "../../src/protocol/reading.ts";
import { groupFingerprint } from "../shared/sentences.ts";
import { describeSignature } from "../shared/status.ts";

function Row({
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
  section: { signatures, sender, problem, outerSignatures, encrypted },
}: {
  section: Section;
}): JSX.Element {
  return (
    <dl class="details">
      <Row name="Sender" value={sender ?? "Not known here, so no signature was compared with it"} />
      <Row name="Encrypted" value={!problem && (encrypted ? "Yes" : "No")} />
      <Row name="Cause" value={problem?.detail} />
      <Row
        name="Outer signature"
        value={outerSignatures > 0 && "It stands outside the encryption, so it says nothing about who wrote this"}
      />
      {signatures.map((signature, i) => (
        <Fragment key={i}>
          <Row name="Signature" value={describeSignature(signature, sender).words} />
          <Row name="Reason" value={signature.reason} />
          <Row name="Made" value={signature.created !== undefined && new Date(signature.created).toLocaleString()} />
          <Row name="Fingerprint" value={signature.fingerprint && groupFingerprint(signature.fingerprint)} code />
          <Row name="Decided by" value={signature.chain.join("\n")} code />
        </Fragment>
      ))}
    </dl>
  );
}
