import type { DiscoveryApi } from "../../src/protocol/api/discovery.ts";
import type { Handlers } from "../handlers.ts";
import { findKeyFor } from "./find.ts";

export const discovery: Handlers<DiscoveryApi> = {
  "discovery.find": ({ address }) => findKeyFor(address),
};
