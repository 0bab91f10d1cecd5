/** Scrolls `box`, and never the page, until its current row is in view. */
export function revealCurrent(box: HTMLElement | null, selector: string): void {
  const row = box?.querySelector(selector)?.getBoundingClientRect();
  if (!box || !row) return;
  const { top, bottom, height } = box.getBoundingClientRect();
  if (row.top < top || row.bottom > bottom) box.scrollTop += row.top - top - height / 2;
}
