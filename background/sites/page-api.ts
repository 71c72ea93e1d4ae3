/** The sites that are offered Mailvelope's page API. */
import { defineSetting } from "../platform/settings.ts";

/** Origins, each of an enabled site. */
export const pageApiSites = defineSetting<readonly string[]>("pageApi", []);

export const offersPageApi = async (origin: string | undefined): Promise<boolean> =>
  (await pageApiSites.get()).some((site) => site === origin);
