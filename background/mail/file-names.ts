import { defineSetting } from "../platform/settings.ts";

/** Whether the files of an inline mail go under numbers, with their names inside the encryption. */
export const hidesNames = defineSetting("hidesNames", false);
