/** Whether the element is laid out, and level with the window. */
export function isInView(element: Element): boolean {
  const { top, bottom, width } = element.getBoundingClientRect();
  return width > 0 && bottom >= 0 && top < innerHeight;
}
