import type { DiscoveryApi } from "../../src/protocol/api/discovery.ts";
import type { Handlers } from "../handlers.ts";

export const discovery: Handlers<DiscoveryApi> = {
  "discovery.find": async () => ({ outcome: "not-found" }),
};
