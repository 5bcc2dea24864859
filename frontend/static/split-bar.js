// A bar of tiers whose dividers are dragged to split the capacity. The server builds its parts; this moves them.
(() => {
  const WHOLE = 1000;
  const MILLIS_BETWEEN_REPORTS = 80;
  /** @type {Record<string, number>} */
  const KEY_STEPS = {
    ArrowLeft: -10,
    ArrowDown: -10,
    ArrowRight: 10,
    ArrowUp: 10,
    PageDown: -100,
    PageUp: 100,
    Home: -WHOLE,
    End: WHOLE,
  };

  /**
   * @typedef {object} Drag
   * @property {number} pointer
   * @property {number} divider
   * @property {number[]} from the dividers when it began, so that those pushed aside come back
   * @property {number} offset from the pointer to the divider, which must not jump when it is picked up
   * @property {boolean} moved
   */

  /**
   * Moves one divider, and pushes along any that it meets.
   *
   * @param {number[]} dividers
   * @param {number} moving
   * @param {number} to
   * @returns {number[]}
   */
  function moved(dividers, moving, to) {
    const place = Math.max(0, Math.min(WHOLE, Math.round(to)));
    return dividers.map((at, index) => {
      if (index === moving) {
        return place;
      }
      return index < moving ? Math.min(at, place) : Math.max(at, place);
    });
  }

  class SplitBar extends HTMLElement {
    static observedAttributes = ['shares'];

    /** @type {number[]} in thousandths from the left */
    #dividers = [];
    /** @type {Drag | undefined} */
    #drag;
    #timer = 0;

    constructor() {
      super();
      this.addEventListener('pointerdown', (event) => this.#pickUp(event));
      this.addEventListener('pointermove', (event) => this.#follow(event));
      this.addEventListener('lostpointercapture', (event) => this.#putDown(event));
      this.addEventListener('keydown', (event) => this.#press(event));
      this.addEventListener('keyup', () => this.#flush());
    }

    attributeChangedCallback() {
      const [, shares = ''] = (this.getAttribute('shares') ?? '').split(':');
      let sum = 0;
      this.#dividers = shares
        .split(',')
        .slice(0, -1)
        .map((share) => (sum += Number(share)));
      // The parts may arrive later in the same update.
      queueMicrotask(() => this.#draw());
    }

    /** @returns {HTMLElement[]} */
    get #handles() {
      return Array.from(this.querySelectorAll('.split-divider'));
    }

    /** @returns {number[]} */
    get #shares() {
      return [...this.#dividers, WHOLE].map((at, tier) => at - (this.#dividers[tier - 1] ?? 0));
    }

    /** @param {PointerEvent} event */
    #placeOf(event) {
      const box = this.getBoundingClientRect();
      return (WHOLE * (event.clientX - box.left)) / box.width;
    }

    /** @param {PointerEvent} event */
    #pickUp(event) {
      if (event.button !== 0 || this.#drag || this.#dividers.length === 0) {
        return;
      }
      const place = this.#placeOf(event);
      const distances = this.#dividers.map((at) => Math.abs(at - place));
      const divider = distances.indexOf(Math.min(...distances));
      const onHandle = this.#handles.some((handle) => handle === event.target);
      const offset = onHandle ? this.#dividers[divider] - place : 0;
      this.#drag = { pointer: event.pointerId, divider, from: this.#dividers, offset, moved: false };
      event.preventDefault();
      this.setPointerCapture(event.pointerId);
      this.toggleAttribute('data-dragging', true);
      this.#handles[divider].focus();
      this.#follow(event);
    }

    /** @param {PointerEvent} event */
    #follow(event) {
      const drag = this.#drag;
      if (drag?.pointer !== event.pointerId) {
        return;
      }
      const to = Math.round(this.#placeOf(event) + drag.offset);
      const at = drag.from[drag.divider];
      if (!drag.moved && to !== at) {
        // Dividers lie on one another round a tier with nothing. The one that can open it is taken.
        drag.divider = to < at ? drag.from.indexOf(at) : drag.from.lastIndexOf(at);
        drag.moved = true;
        this.#handles[drag.divider].focus();
      }
      this.#change(moved(drag.from, drag.divider, to));
    }

    /** @param {PointerEvent} event */
    #putDown(event) {
      // A touch is first captured by the part under it, which then loses it to the bar.
      if (event.target === this && this.#drag?.pointer === event.pointerId) {
        this.#drag = undefined;
        this.toggleAttribute('data-dragging', false);
        this.#flush();
      }
    }

    /** @param {KeyboardEvent} event */
    #press(event) {
      const divider = this.#handles.findIndex((handle) => handle === event.target);
      if (divider < 0 || event.ctrlKey || event.metaKey || event.altKey) {
        return;
      }
      if (event.key === 'Enter') {
        this.#flush();
        this.dispatchEvent(new CustomEvent('split-enter'));
      } else if (event.key in KEY_STEPS) {
        event.preventDefault();
        const step = KEY_STEPS[event.key] / (event.shiftKey && event.key.startsWith('Arrow') ? 10 : 1);
        this.#change(moved(this.#dividers, divider, this.#dividers[divider] + step));
      }
    }

    /** @param {number[]} dividers */
    #change(dividers) {
      if (dividers.some((at, index) => at !== this.#dividers[index])) {
        this.#dividers = dividers;
        this.#draw();
        this.#timer ||= setTimeout(() => this.#flush(), MILLIS_BETWEEN_REPORTS);
      }
    }

    #flush() {
      if (this.#timer) {
        clearTimeout(this.#timer);
        this.#timer = 0;
        const detail = this.#shares.map((share) => share / 10).join('-');
        this.dispatchEvent(new CustomEvent('split-change', { detail }));
      }
    }

    #draw() {
      const percentages = this.#shares.map((share) => `${share / 10}%`);
      /** @type {HTMLElement[]} */
      const tiers = Array.from(this.querySelectorAll('.split-tier'));
      const words = tiers.map((tier, index) => `${tier.querySelector('.tier-label')?.textContent} ${percentages[index]}`);
      tiers.forEach((tier, index) => {
        tier.style.width = percentages[index];
        tier.title = words[index];
        tier.querySelector('.split-share')?.replaceChildren(percentages[index]);
      });
      this.#handles.forEach((handle, index) => {
        handle.style.left = `${this.#dividers[index] / 10}%`;
        handle.setAttribute('aria-valuenow', String(this.#dividers[index] / 10));
        handle.setAttribute('aria-valuetext', `${words[index]}, ${words[index + 1]}`);
      });
    }
  }

  customElements.define('tierlab-split-bar', SplitBar);
})();
