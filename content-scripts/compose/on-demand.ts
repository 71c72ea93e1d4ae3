export { addButtons } from "./button.ts";
