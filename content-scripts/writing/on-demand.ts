/** What is loaded once the user writes with Sealwax in this document. */
export { serveWriting } from "../compose/writing.ts";
export { transports } from "./transports.ts";
