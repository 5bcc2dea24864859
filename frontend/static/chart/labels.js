/** @import { Area, Plot } from './types.js' */
import { boxOf, svg, themeValue } from './marks.js';

/** Among many boxes, a label that is higher than its box could be taken for a neighbour's. */
const LEAST_BOX_HEIGHT = { few: 5, many: 13 };
const FEW_SERIES = 4;

/**
 * Text with a halo, which can be read on top of any mark.
 * @type {(words: string, attributes: Record<string, string | number>) => SVGElement}
 */
export function haloed(words, attributes) {
  const text = svg('text', {
    fill: themeValue('--series-ink'),
    stroke: themeValue('--surface'),
    'stroke-width': 3,
    'stroke-linejoin': 'round',
    'paint-order': 'stroke',
    'font-family': themeValue('--lumo-font-family'),
    'font-weight': 600,
    ...attributes,
  });
  text.textContent = words;
  return text;
}

/**
 * Writes each box's label across its middle, unless the box is too low or the label would cover another.
 * @type {(plot: Plot, area: Area) => SVGElement[]}
 */
export function boxLabels(plot, area) {
  /** @type {{x: number, y: number, width: number}[]} */
  const taken = [];
  const least = LEAST_BOX_HEIGHT[plot.series.filter((series) => series.labels?.length).length > FEW_SERIES ? 'many' : 'few'];
  return plot.series.flatMap((series) =>
    (series.labels ?? []).flatMap((label, mark) => {
      const box = boxOf(series, mark);
      if (!box || area.y(box[2]) - area.y(box[3]) < least) return [];
      const [x, y, width] = [area.x((box[0] + box[1]) / 2), area.y((box[2] + box[3]) / 2) + 4, 7.5 * label.length];
      if (taken.some((other) => Math.abs(other.x - x) < (other.width + width) / 2 && Math.abs(other.y - y) < 11)) return [];
      taken.push({ x, y, width });
      return haloed(label, { class: 'box-label', x, y, 'font-size': 11, 'text-anchor': 'middle' });
    }),
  );
}
