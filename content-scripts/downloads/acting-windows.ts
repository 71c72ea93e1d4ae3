/** The windows whose scripts may answer a click in this one. A pop-out, or a mail's frame, is often run by the main page. */
export function actingWindows(): Window[] {
  const others = [top, location.href === "about:blank" && opener].filter((view) => {
    try {
      return view?.origin === origin;
    } catch {
      return false;
    }
  });
  return [...new Set<Window>([window, ...others])];
}
