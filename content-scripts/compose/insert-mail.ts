/** Puts a protected mail into a site's window, and watches what the site would send beside its text. */
import type { OutgoingPayload, SendBlockReason } from "../../src/protocol/model/compose.ts";
import { holdsOnly } from "../dom/editor.ts";
import type { Insertion } from "../webmails/webmail.ts";
import type { GivenFiles } from "./given-files.ts";
import type { Target } from "./windows.ts";

/** How long a site has to show a file. The mail is then held back until it does. */
const FILE_WAIT_MS = 4000;
const POLL_MS = 50;

/** `isWanted` tells whether the user still waits for this mail. If not, it is taken back, and there is no result. */
export async function insertMail(
  { compose, transport }: Target,
  given: GivenFiles,
  payload: OutgoingPayload,
  isWanted: () => boolean,
): Promise<Insertion | undefined> {
  const { protection, text, files, keptFiles = [] } = payload;
  const expectation = given.expect(
    keptFiles,
    files.map(({ name }) => name),
  );
  const insertion = await transport.putMail(payload).catch((error) => {
    expectation.cancel();
    throw error;
  });
  for (let left = FILE_WAIT_MS; left > 0 && isWanted() && given.tally().missing.length > 0; left -= POLL_MS)
    await new Promise((resume) => setTimeout(resume, POLL_MS));
  if (!isWanted()) {
    insertion.withdraw();
    expectation.withdraw();
    return undefined;
  }

  // Whoever only signs has agreed that all of the mail can be read.
  const isPrivate = protection !== "signed";
  let acceptedFiles: readonly string[] = [];
  let hasNoQuote = false;
  let awaitsQuote = false;
  let hasSeenFiles = false;

  function blockReason(): SendBlockReason | undefined {
    const isFolded = isPrivate && !hasNoQuote && compose.hasHiddenQuote();
    // The user has unfolded the quote because we asked, and it is all that has changed.
    if (awaitsQuote && !isFolded && !hasNoQuote) transport.putText(text).catch(() => {});
    awaitsQuote = isFolded && holdsOnly(compose.editor(), text);
    const { missing, leftovers, others } = given.tally();
    const reason = insertion.blockReason();
    if (reason) return reason;
    if (isFolded) return "quote";
    if (missing.length > 0 && !hasSeenFiles) return "missing-files";
    if (leftovers.length > 0) return "leftovers";
    return isPrivate && others.some((name) => !acceptedFiles.includes(name)) ? "other-files" : undefined;
  }

  return {
    ...insertion,
    blockReason,
    overrule(reason) {
      if (reason === "quote") hasNoQuote = true;
      // Without a module, the user may see a card that Sealwax does not.
      if (reason === "missing-files") hasSeenFiles = !!transport.capacity().guessed;
      if (reason === "leftovers") acceptedFiles = [...acceptedFiles, ...given.disownLeftovers()];
      if (reason === "other-files") acceptedFiles = given.tally().others;
      insertion.overrule(reason);
    },
  };
}
