// Text that changes at each step may take a line more or less. If its box followed, the charts under it would jump.
(() => {
  /** @type {WeakMap<Element, number>} */
  const widths = new WeakMap();

  const observer = new ResizeObserver((entries) =>
    entries.forEach(({ target, contentRect }) => {
      const box = /** @type {HTMLElement} */ (target);
      const resized = widths.has(box) && widths.get(box) !== contentRect.width;
      widths.set(box, contentRect.width);
      if (!box.isConnected) observer.unobserve(box);
      // An observer must not resize its own target within the frame.
      else if (resized) requestAnimationFrame(() => box.style.removeProperty('min-height'));
      else if (contentRect.height > 0) box.style.minHeight = `${contentRect.height}px`;
    }),
  );

  /**
   * Lets boxes grow but not shrink, until their width changes.
   * @type {(boxes: Iterable<Element>) => void}
   */
  const steady = (boxes) => [...boxes].forEach((box) => observer.observe(box));
  Object.assign(window, { tierLabSteadyHeights: steady });
})();
