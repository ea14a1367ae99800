/**
 * A button that removes its own row brings the next row's button under the pointer, and a double click would press that
 * too. So the second click counts only if it is on the same button. Returns a function that removes this rule.
 */
export function ignoreSecondClicks(): () => void {
  let first: { button: Element; name: string } | undefined;
  const onClick = (event: MouseEvent) => {
    const button = event.target instanceof Element ? event.target.closest("button") : null;
    // React may give the same element to the next row.
    const name = `${button?.getAttribute("aria-label")} ${button?.closest("li")?.textContent}`;
    if (event.detail < 2) first = button ? { button, name } : undefined;
    else if (button && first && (first.button !== button || first.name !== name)) {
      event.stopPropagation();
      event.preventDefault();
    }
  };
  addEventListener("click", onClick, { capture: true });
  return () => removeEventListener("click", onClick, { capture: true });
}
