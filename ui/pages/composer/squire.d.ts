/** The package's own entry for types names this file without an ending, which Node's resolution does not follow. */
declare module "squire-rte" {
  export { Squire as default } from "squire-rte/dist/types/Editor.js";
}
