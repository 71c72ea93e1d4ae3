/** Finding a signer's key on keys.openpgp.org, by its VKS interface. That server allows any origin, so it needs no permission. */
import { Certificate } from "../../src/openpgp/certificate/certificate.ts";
import { Problem } from "../../src/protocol/problem.ts";
import { readBody } from "../download.ts";

const SERVER = "https://keys.openpgp.org/vks/v1";

/** Only certificates that really hold the key come back, whatever the server sends. */
export async function lookUpKey(id: string): Promise<Certificate[]> {
  if (!/^([0-9A-F]{16}|[0-9A-F]{40}|[0-9A-F]{64})$/.test(id)) throw new Problem("not-found");
  const options: RequestInit = {
    credentials: "omit",
    referrerPolicy: "no-referrer",
    signal: AbortSignal.timeout(15_000),
  };
  const offline = (error: unknown): Promise<never> =>
    Promise.reject(error instanceof Problem ? error : new Problem("offline"));
  const response = await fetch(`${SERVER}/${id.length === 16 ? "by-keyid" : "by-fingerprint"}/${id}`, options).catch(
    offline,
  );
  if (!response.ok)
    throw new Problem(response.status === 404 ? "not-found" : response.status === 429 ? "rate-limited" : "offline");
  // A network's sign-in page also comes with status 200.
  const certificates = await readBody(response, 1 << 20)
    .then(Certificate.parseAll)
    .catch(offline);
  const holders = certificates.filter((certificate) => certificate.findKey(id));
  if (holders.length === 0) throw new Problem("not-found");
  return holders;
}
