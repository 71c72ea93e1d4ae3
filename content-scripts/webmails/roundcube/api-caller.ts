/**
 * Runs in the page's own world. Roundcube calls the page API's `encrypt` alike to send and to save a draft, and only its
 * events for plugins tell which. Nothing here is trusted: a page could ask for a draft in any case.
 */

interface Roundcube {
  readonly env: { browser_capabilities?: object; readonly identities?: Record<string, { email?: string }> };
  addEventListener(type: string, listener: () => void): void;
}

/** A command reaches `encrypt` after two questions about keys, or never. */
const COMMAND_MS = 30_000;

export function followRoundcube(): ((addresses: unknown) => { addresses: unknown } | "draft") | undefined {
  const rcmail: Roundcube | undefined = Reflect.get(window, "rcmail");
  if (!rcmail?.env) return undefined;
  const { env } = rcmail;
  // A session that began without the API would show no PGP/MIME until the next login.
  env.browser_capabilities = { ...env.browser_capabilities, pgpmime: 1 };

  let command: { name: string; until: number } | undefined;
  const current = (): string | undefined => (command && Date.now() < command.until ? command.name : undefined);
  for (const name of ["send", "savedraft"])
    rcmail.addEventListener(`before${name}`, () => {
      // Sending goes first: its recipients could not read a draft.
      if (name === "send" || current() !== "send") command = { name, until: Date.now() + COMMAND_MS };
    });

  return (addresses) => {
    const name = current();
    command = undefined;
    if (name === "savedraft") return "draft";
    // It adds any one of the user's identities, and Sealwax encrypts to the sender anyway.
    const list: unknown[] = name && Array.isArray(addresses) ? addresses : [];
    const isOwn = list.length > 1 && Object.values(env.identities ?? {}).some(({ email }) => email === list.at(-1));
    return { addresses: isOwn ? list.slice(0, -1) : addresses };
  };
}
