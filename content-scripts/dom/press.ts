const EVENTS = ["pointerdown", "mousedown", "pointerup", "mouseup", "click"];

/** Does what a mouse does, in the element's middle. Some of a site's buttons ignore a bare `click()`. */
export function press(element: Element): void {
  const { x, y, width, height } = element.getBoundingClientRect();
  const at = { clientX: x + width / 2, clientY: y + height / 2, view: element.ownerDocument.defaultView };
  const mouse = { ...at, pointerType: "mouse", isPrimary: true, bubbles: true, cancelable: true, composed: true };
  for (const type of EVENTS) {
    const Kind = type.startsWith("mouse") ? MouseEvent : PointerEvent;
    element.dispatchEvent(new Kind(type, { ...mouse, detail: 1, buttons: +type.endsWith("down") }));
  }
}
