/** @import { Area, Plot } from './types.js' */
import { draw } from './apex.js';
import { drawGliding } from './glide.js';
import { saveImage } from './image.js';
import { swatch } from './marks.js';
import { nearest, tooltip } from './nearest.js';

/** @type {(className: string) => HTMLElement} */
const part = (className) => Object.assign(document.createElement('div'), { className });

/** @type {(value: number, high: number) => number} */
const clamp = (value, high) => Math.max(0, Math.min(high, value));

/** The browser's half of ui.chart.Chart. It has the attribute `data-drawn` while the picture matches `plot`. */
class TierChart extends HTMLElement {
  static observedAttributes = ['data-cursor'];

  #legend = part('legend');
  #stage = part('stage');
  #drawing = part('drawing');
  #cursor = part('cursor');
  #tip = part('tip');
  #json = '';
  #frame = 0;
  #size = '';
  /** @type {{plot: Plot, area: Area, destroy: () => void} | null} */
  #shown = null;
  #resizes = new ResizeObserver(() => this.#size !== this.#measure() && this.#redraw());

  constructor() {
    super();
    // Flow may have set the property before this class was defined, which hides the accessor.
    const early = Object.getOwnPropertyDescriptor(this, 'plot');
    if (early) {
      Reflect.deleteProperty(this, 'plot');
      this.#json = early.value;
    }
    this.#tip.hidden = this.#cursor.hidden = true;
    this.#drawing.setAttribute('aria-hidden', 'true');
    this.#stage.append(this.#drawing, this.#cursor, this.#tip);
    this.#stage.addEventListener('pointerdown', (event) => this.#press(event));
    this.#stage.addEventListener('pointermove', (event) => this.#point(event));
    this.#stage.addEventListener('pointerleave', () => (this.#tip.hidden = true));
    this.#stage.addEventListener('click', (event) => this.#click(event));
  }

  /** @returns {string} a {@link Plot} as JSON */
  get plot() {
    return this.#json;
  }

  set plot(json) {
    this.#json = json;
    this.#redraw();
  }

  connectedCallback() {
    this.append(this.#legend, this.#stage);
    this.#resizes.observe(this.#stage);
    addEventListener('tierlab-theme', this.#redraw);
    this.#redraw();
  }

  disconnectedCallback() {
    this.#resizes.disconnect();
    removeEventListener('tierlab-theme', this.#redraw);
    this.#shown?.destroy();
    this.#shown = null;
  }

  attributeChangedCallback() {
    this.#placeCursor();
  }

  /** @param {string} fileName */
  async saveImage(fileName) {
    const drawing = this.#drawing.querySelector('svg');
    if (drawing && this.#shown) await saveImage(drawing, this.#shown.plot, fileName);
  }

  /** Plots that arrive between two frames are dropped, never queued. */
  #redraw = () => {
    this.removeAttribute('data-drawn');
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => this.#paint());
  };

  async #paint() {
    if (!this.isConnected || !this.#json) return;
    if (!('ApexCharts' in window)) return this.#redraw();
    /** @type {Plot} */
    const plot = JSON.parse(this.#json);
    this.#showLegend(plot);
    this.#size = this.#measure();
    if (this.#stage.clientWidth < 80 || this.#stage.clientHeight < 50) return;
    const last = this.#shown;
    if (!plot.glides) last?.destroy();
    this.#shown = null;
    this.#drawing.removeAttribute('style');
    this.#shown = { plot, ...(await (plot.glides ? drawGliding(this.#drawing, plot, last) : draw(this.#drawing, plot))) };
    this.#tip.hidden = true;
    this.#placeCursor();
    this.setAttribute('data-drawn', '');
  }

  /** @returns {string} */
  #measure() {
    return `${this.#stage.clientWidth}x${this.#stage.clientHeight}`;
  }

  /** @param {Plot} plot */
  #showLegend(plot) {
    const listed = plot.series.length > 1 ? plot.series.filter((series) => series.legend) : [];
    this.#legend.replaceChildren(
      ...listed.map((series) => {
        const entry = Object.assign(document.createElement('span'), { title: series.name });
        entry.append(swatch(series), series.name);
        return entry;
      }),
    );
  }

  #placeCursor() {
    const area = this.#shown?.area;
    const across = area?.x(Number(this.dataset.cursor)) ?? NaN;
    this.#cursor.hidden = !area || Number.isNaN(Number(this.dataset.cursor)) || across < -1 || across > area.width + 1;
    if (area) this.#cursor.style.cssText = `left:${area.left + across}px;top:${area.top}px;height:${area.height}px`;
  }

  /**
   * @param {MouseEvent} event
   * @param {Area} area
   * @returns {[number, number]} pixels from the area's corner
   */
  #locate(event, area) {
    const stage = this.#stage.getBoundingClientRect();
    return [event.clientX - stage.left - area.left, event.clientY - stage.top - area.top];
  }

  /** @param {PointerEvent} event */
  #press(event) {
    if (event.button === 0 && this.hasAttribute('data-chart-drag')) this.#stage.setPointerCapture(event.pointerId);
    this.#point(event);
  }

  /** @param {PointerEvent} event */
  #point(event) {
    if (!this.#shown) return;
    const { plot, area } = this.#shown;
    const [across, down] = this.#locate(event, area);
    if (this.#stage.hasPointerCapture(event.pointerId)) {
      this.#tell('chart-drag', area.values(clamp(across, area.width), clamp(down, area.height)));
    }
    const hit = nearest(plot, area, across, down);
    this.#tip.hidden = !hit;
    if (!hit) return;
    this.#tip.textContent = tooltip(plot, hit);
    const [width, height] = [this.#tip.offsetWidth, this.#tip.offsetHeight];
    const left = area.left + across + (across > area.width / 2 ? -width - 12 : 12);
    this.#tip.style.left = `${clamp(left, this.#stage.clientWidth - width)}px`;
    this.#tip.style.top = `${clamp(area.top + down - height - 8, this.#stage.clientHeight - height)}px`;
  }

  /** @param {MouseEvent} event */
  #click(event) {
    if (!this.#shown) return;
    const { plot, area } = this.#shown;
    const [across, down] = this.#locate(event, area);
    const hit = nearest(plot, area, across, down);
    const onDot = hit && (hit.series.shape === 'dots' || hit.series.shape === 'rings');
    this.#tell(
      'chart-click',
      onDot
        ? { x: hit.series.x[hit.mark] ?? 0, y: hit.series.y[hit.mark] ?? 0 }
        : area.values(clamp(across, area.width), clamp(down, area.height)),
    );
  }

  /**
   * @param {string} name
   * @param {{x: number, y: number}} detail
   */
  #tell(name, detail) {
    this.dispatchEvent(new CustomEvent(name, { detail }));
  }
}

customElements.define('tier-chart', TierChart);
