import { defaultExclude, defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

const SLOW = /argon2|debian-keyring|peers/;

/** A slow file that started last would leave the other cores idle. */
class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number => (SLOW.test(moduleId) ? 0 : 1);
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

/** What `npm run check` leaves out: tests that run other programs or the built command, or unlock many keys with Argon2. */
const NOT_QUICK = [
  "test/**",
  "background/features/{backup/backup,contacts/history,own-keys/change,own-keys/revoke-delete}.test.ts",
  "background/keyring/{import,one-passphrase,trust}.test.ts",
  "background/mail/seen-keys.test.ts",
  "src/mail/open.test.ts",
  "src/openpgp/**/{bzip2,joined-header,legacy-ciphers}.test.ts",
];

export default defineConfig(({ mode }) => ({
  test: {
    include: ["{src,background,content-scripts,ui,test}/**/*.test.ts"],
    exclude: [...defaultExclude, ...(mode === "quick" ? NOT_QUICK : [])],
    maxWorkers: "100%",
    sequence: { sequencer: SlowFirst },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
