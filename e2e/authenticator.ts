/** Chromium's virtual authenticators. Each belongs to one tab, and its secrets cannot be copied to another. */

const CAPABLE = { protocol: "ctap2", hasResidentKey: true, hasUserVerification: true, isUserVerified: true };

export async function authenticatorsOf(page) {
  const session = await page.context().newCDPSession(page);
  await session.send("WebAuthn.enable");
  return async function plugIn({ transport = "usb", hasPrf = true } = {}) {
    const options = { ...CAPABLE, transport, hasPrf };
    const id = await session.send("WebAuthn.addVirtualAuthenticator", { options });
    return {
      unplug: () => session.send("WebAuthn.removeVirtualAuthenticator", id),
      /** Without the user's touch, it does not answer. */
      setTouched: (enabled) => session.send("WebAuthn.setAutomaticPresenceSimulation", { ...id, enabled }),
      credentials: async () => (await session.send("WebAuthn.getCredentials", id)).credentials,
    };
  };
}
