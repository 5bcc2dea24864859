// Lists the text on a page that is cut off, or that spills out of its card, chart or button.
(() => {
  /** Where people expect to scroll. Text that is out of sight in any other scrolling box counts as cut off. */
  const SCROLLERS = {
    x: '.table-scroller, pre, table#table',
    y: '.table-scroller, pre, table#table, main, .tab-body, .side-panel, [part~=content], [part~=input-field]',
  };
  const FRAMES = '.card, .chart, .notice, .pill, button, vaadin-button';

  /** @type {(node: Element | Text) => Element | null} */
  const parentOnScreen = (node) =>
    node.assignedSlot ?? node.parentElement ?? (node.parentNode instanceof ShadowRoot ? node.parentNode.host : null);

  /** @type {(root: Node) => Node[]} */
  function nodesIn(root) {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT);
    const nodes = [];
    for (let node = walker.nextNode(); node; node = walker.nextNode()) {
      nodes.push(node, ...(node instanceof Element && node.shadowRoot ? nodesIn(node.shadowRoot) : []));
    }
    return nodes;
  }

  /** @type {(element: Element | null) => boolean} */
  function isUnseen(element) {
    if (!element) return false;
    const style = getComputedStyle(element);
    return style.visibility !== 'visible' || style.opacity === '0' || isUnseen(parentOnScreen(element));
  }

  /** @type {(element: Element) => string} */
  const nameOf = (element) => [element.localName, ...element.classList].join('.');

  /**
   * The box that cuts a text off along an axis, if any does.
   * @type {(text: Text, box: DOMRect, axis: 'x' | 'y') => Element | null}
   */
  function cutBy(text, box, axis) {
    // A line's box is taller than its letters.
    const slack = axis === 'x' ? 0.75 : Math.min(box.height, box.width, 20) / 4;
    for (let outer = parentOnScreen(text); outer && outer !== document.body; outer = parentOnScreen(outer)) {
      const style = getComputedStyle(outer);
      const overflow = axis === 'x' ? style.overflowX : style.overflowY;
      if (['auto', 'scroll'].includes(overflow) && outer.matches(SCROLLERS[axis])) return null;
      if (style.display === 'contents' || (overflow === 'visible' && !outer.matches(FRAMES))) continue;
      const frame = outer.getBoundingClientRect();
      // Text for screen readers alone.
      if (frame.width <= 1 && frame.height <= 1) return null;
      const beyond =
        axis === 'x' ? Math.max(frame.left - box.left, box.right - frame.right) : Math.max(frame.top - box.top, box.bottom - frame.bottom);
      if (beyond > slack) return outer;
    }
    return axis === 'x' && box.right > innerWidth + slack ? document.body : null;
  }

  /** @type {(text: Text) => string[]} */
  function faultsOfText(text) {
    const words = text.data.trim();
    const parent = parentOnScreen(text);
    if (!words || !parent || isUnseen(parent)) return [];
    const range = document.createRange();
    range.setStart(text, text.data.indexOf(words));
    range.setEnd(text, text.data.indexOf(words) + words.length);
    const box = range.getBoundingClientRect();
    if (box.width === 0 || box.height === 0) return [];
    if (parent instanceof SVGElement && /(\.\.\.|…)$/.test(words)) return [`"${words}" is shortened in a chart`];
    const outer = cutBy(text, box, 'x') ?? cutBy(text, box, 'y');
    return outer ? [`"${words.slice(0, 60)}" does not fit ${nameOf(outer)}`] : [];
  }

  /** @type {(input: HTMLInputElement) => string[]} */
  function faultsOfField(input) {
    const pen = document.createElement('canvas').getContext('2d');
    if (!pen || !['text', 'number', 'search'].includes(input.type) || input.clientWidth <= 1) return [];
    const style = getComputedStyle(input);
    const words = input.value || input.placeholder;
    pen.font = `${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
    const room = input.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight);
    return pen.measureText(words).width > room + 1 ? [`"${words}" does not fit its field`] : [];
  }

  const faults = nodesIn(document.body).flatMap((node) => {
    if (node instanceof Text) return faultsOfText(node);
    return node instanceof HTMLInputElement ? faultsOfField(node) : [];
  });
  return [...new Set(faults)];
})();
