import { describe, test } from "vitest";
import { CASES, checkCase, needsTwoGiB } from "./interop/support/vectors.ts";
import { hasSharedData } from "./support/shared-data.ts";

describe.skipIf(!hasSharedData)("the published samples give the results in their manifests", () => {
  test.each(CASES.filter((sample) => !needsTwoGiB(sample)))("$folder: $name", checkCase);
});
