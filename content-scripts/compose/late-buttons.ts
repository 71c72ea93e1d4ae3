import { loadOnDemand } from "../dom/load-on-demand.ts";
import { changedNodes, observe } from "../dom/observe.ts";
import type { AddButtons } from "./button.ts";

/** Loads the buttons and their guards with the first compose window, since most enabled sites have none that is known. */
export const addButtonsLate: AddButtons = (...given) => {
  const [{ compose }, , , , signal] = given;
  let buttons: ReturnType<AddButtons> | undefined;
  async function look(): Promise<void> {
    if (compose.find().length === 0) return;
    const { addButtons } = await loadOnDemand<{ addButtons: AddButtons }>("compose");
    buttons ??= addButtons(...given);
  }
  observe(document, { attributeFilter: ["contenteditable"] }, signal, (records) => {
    if (!buttons && changedNodes(records).some(compose.isIn)) look().catch(() => {});
  });
  look().catch(() => {});
  return { get: (root) => buttons?.get(root) };
};
