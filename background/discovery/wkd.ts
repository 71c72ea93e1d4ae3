/** The Web Key Directory: draft-koch-openpgp-webkey-service-22, section 3.1. */
import { utf8 } from "../../src/openpgp/bytes.ts";
import type { Certificate } from "../../src/openpgp/certificate/certificate.ts";
import { digest } from "../../src/openpgp/crypto/hash.ts";
import { Hash } from "../../src/openpgp/ids.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { fetchKeys, type LookupOptions, Unreachable } from "./http.ts";

/** Large providers with a web site and no directory. They are still asked, but are not worth a question to the user. */
const NO_DIRECTORY = /@(gmail|googlemail|outlook|hotmail|live|yahoo|icloud)\.com$/i;

const Z_BASE_32 = "ybndrfg8ejkmcpqxot1uwisza345h769";

function zBase32(bytes: Uint8Array): string {
  const bits = [...bytes].map((byte) => byte.toString(2).padStart(8, "0")).join("");
  return bits.replace(/.{5}/g, (group) => Z_BASE_32[Number.parseInt(group, 2)]);
}

/** The address's domain in ASCII, if it is a name on the internet: no IP address in any spelling, and no local name. */
export function publicDomainOf(address: string): string | undefined {
  const domain = address.slice(address.lastIndexOf("@") + 1);
  if (!/^[\p{L}\p{M}\p{N}.-]+$/u.test(domain) || !URL.canParse(`https://${domain}`)) return undefined;
  const { hostname } = new URL(`https://${domain}`);
  const isName = /^([a-z0-9-]+\.)+[a-z][a-z0-9-]+$/.test(hostname);
  return isName && !/\.(localhost|localdomain|local|arpa|onion|invalid)$/.test(hostname) ? hostname : undefined;
}

export async function wkdUrls(address: string): Promise<{ advanced: string; direct: string } | undefined> {
  const domain = publicDomainOf(address);
  if (!domain) return undefined;
  const local = address.slice(0, address.lastIndexOf("@"));
  const hash = await digest(Hash.sha1, [utf8(local.replace(/[A-Z]/g, (letter) => letter.toLowerCase()))]);
  const file = `hu/${zBase32(hash)}?l=${encodeURIComponent(local)}`;
  return {
    advanced: `https://openpgpkey.${domain}/.well-known/openpgpkey/${domain}/${file}`,
    direct: `https://${domain}/.well-known/openpgpkey/${file}`,
  };
}

/**
 * The direct method is only for a domain without the `openpgpkey` host: neither a 404 nor silence leads to it. Gives no
 * keys if there is no answer to read, which is so for most domains.
 */
export async function askDirectory(address: string, options: LookupOptions): Promise<Certificate[]> {
  const urls = await wkdUrls(address);
  for (const url of urls ? [urls.advanced, urls.direct] : []) {
    try {
      return await fetchKeys(url, options, { isDirectory: true });
    } catch (error) {
      const isPointless =
        error instanceof ExtensionError && error.code === "needs-permission" && NO_DIRECTORY.test(address);
      if (!(error instanceof Unreachable || isPointless)) throw error;
    }
  }
  return [];
}
