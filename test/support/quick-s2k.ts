/**
 * New passphrases cost next to nothing, for tests that set many and are not about the cost. Import it before the code
 * under test.
 */
import { vi } from "vitest";

vi.mock("../../src/openpgp/crypto/s2k.ts", async (original) => {
  const s2k = await original();
  return { ...s2k, newS2k: (choice) => ({ ...s2k.newS2k(choice), memoryExponent: 8, codedCount: 96 }) };
});
