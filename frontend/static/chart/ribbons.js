/** @import { Area, Plot, Series } from './types.js' */
import { boxOf, colorOf, svg } from './marks.js';

/** However few it carries, a ribbon can be seen. */
const LEAST_PIXELS = 1;

/**
 * A ribbon's ends in pixels: its middle runs from (left, from) to (right, to).
 * @type {(series: Series, mark: number, area: Area) => {left: number, right: number, from: number, to: number, half: number}}
 */
function course(series, mark, area) {
  const [left, right, from, to] = boxOf(series, mark) ?? [0, 0, 0, 0];
  const half = Math.max(LEAST_PIXELS, area.y(0) - area.y(series.thickness?.[mark] ?? 0)) / 2;
  return { left: area.x(left), right: area.x(right), from: area.y(from), to: area.y(to), half };
}

/** @type {(plot: Plot, area: Area) => SVGElement[]} */
export function drawRibbons(plot, area) {
  return plot.series
    .filter((series) => series.shape === 'ribbons')
    .flatMap((series) => {
      const fill = colorOf(series);
      return series.x.map((_, mark) => {
        const { left, right, from, to, half } = course(series, mark, area);
        const [near, far] = [(2 * left + right) / 3, (left + 2 * right) / 3];
        const upper = `M${left} ${from - half}C${near} ${from - half} ${far} ${to - half} ${right} ${to - half}`;
        const lower = `V${to + half}C${far} ${to + half} ${near} ${from + half} ${left} ${from + half}Z`;
        // The outline keeps a thin ribbon from fading where it is steep.
        const outline = { stroke: fill, 'stroke-width': 0.6 };
        return svg('path', { class: 'ribbon', d: upper + lower, fill, ...outline, opacity: series.weight?.[mark] ?? 0.8 });
      });
    });
}

/**
 * How many pixels a pointer is above or below a ribbon. One that it is on counts by its thickness, so the thinnest wins.
 * @type {(series: Series, mark: number, area: Area, across: number, down: number) => number}
 */
export function ribbonDistance(series, mark, area, across, down) {
  const { left, right, from, to, half } = course(series, mark, area);
  const along = (across - left) / (right - left);
  if (along < 0 || along > 1) return Infinity;
  const middle = from + (to - from) * along * along * (3 - 2 * along);
  return Math.max(0, Math.abs(down - middle) - half) + Math.min(3, half / 4);
}
