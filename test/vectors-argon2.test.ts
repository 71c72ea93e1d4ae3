/** Apart from the other samples, because each derivation fills 2 GiB and takes many seconds. */
import { describe, test } from "vitest";
import { CASES, checkCase, needsTwoGiB } from "./interop/support/vectors.ts";
import { hasSharedData } from "./support/shared-data.ts";

describe.skipIf(!hasSharedData)("the Argon2 samples of RFC 9580 give the results in their manifest", () => {
  test.each(CASES.filter(needsTwoGiB))("$name", checkCase, 600_000);
});
