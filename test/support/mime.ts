/** Builds mail by hand, with CRLF line ends. */

const crlf = (text) => text.replace(/\r?\n/g, "\r\n");

export const entity = (headers, body) => crlf(`${[headers].flat().join("\n")}\n\n${body}`);

export const textPart = (text, type = "text/plain") =>
  entity([`Content-Type: ${type}; charset=utf-8`, "Content-Transfer-Encoding: 8bit"], text);

export function filePart(name, data, type = "application/octet-stream", ...headers) {
  const lines = Buffer.from(data).toString("base64").replace(/.{76}/g, "$&\n");
  return entity(
    [
      `Content-Type: ${type}`,
      `Content-Disposition: attachment; filename="${name}"`,
      "Content-Transfer-Encoding: base64",
      ...headers,
    ],
    lines,
  );
}

let count = 0;

export function multipart(type, parts, ...headers) {
  const boundary = `boundary-${count++}-`;
  const body = `${parts.map((part) => `--${boundary}\n${part}\n`).join("")}--${boundary}--\n`;
  return entity([`Content-Type: multipart/${type}; boundary="${boundary}"`, ...headers], body);
}

const VERSION = entity("Content-Type: application/pgp-encrypted", "Version: 1\n");
const payload = (armor) => entity('Content-Type: application/octet-stream; name="encrypted.asc"', armor);

export const encryptedPart = (armor) =>
  multipart('encrypted; protocol="application/pgp-encrypted"', [VERSION, payload(armor)]);

/** As Exchange rewrites it. */
export const exchangePart = (armor, text = "") => multipart("mixed", [textPart(text), VERSION, payload(armor)]);

export const signedPart = (part, signature) =>
  multipart('signed; micalg=pgp-sha256; protocol="application/pgp-signature"', [
    part,
    entity('Content-Type: application/pgp-signature; name="signature.asc"', signature),
  ]);

/** A whole mail, with `part` as its content. */
export function mail(part, { from = "Bob <bob@example.org>", subject = "Hello", headers = [] } = {}) {
  return (
    crlf(
      [`From: ${from}`, "To: alice@example.org", `Subject: ${subject}`, "MIME-Version: 1.0", ...headers, ""].join("\n"),
    ) + part
  );
}

export const armorOf = (bytes) =>
  `-----BEGIN PGP MESSAGE-----\n\n${Buffer.from(bytes).toString("base64").replace(/.{64}/g, "$&\n")}\n-----END PGP MESSAGE-----\n`;
