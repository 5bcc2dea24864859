/** @import { Area, Cap } from './types.js' */
import { haloed } from './labels.js';
import { svg, themeValue } from './marks.js';

const LINE_HEIGHT = 17;

/** Pixels a letter, on a small and on a large chart, where the style sheet enlarges the labels. */
const LETTER_WIDTH = { small: 7.4, large: 9.6 };
const LARGE_CHART = 600;

/** In a lower row a label beside the line would hide the dots, so it stands at the row's end. */
const LEAST_ROW_FOR_LABEL = 40;

/**
 * Where a cap stands, in pixels. One past the axis's end, or none at all, stands just out of sight.
 * @type {(value: number | null, area: Area) => number}
 */
const placeOf = (value, area) => Math.min(area.width + 3, value === null ? Infinity : area.x(value));

/**
 * Draws a cap. `line` lies under the dots and `labels` over them, and they move together; `still` does not move.
 * @param {Cap} cap
 * @param {number} index among the plot's caps
 * @param {Area} area
 * @returns {{x: number, line: SVGElement, labels: SVGElement[], still: SVGElement[]}}
 */
export function drawCap(cap, index, area) {
  const color = themeValue(`--series-${cap.tier}`);
  const x = placeOf(cap.value, area);
  const [top, bottom] = cap.inRow ? [area.y(cap.tier + 0.47), area.y(cap.tier - 0.47)] : [0, area.height];
  const line = svg('g', { class: 'cap' });
  if (cap.inRow) line.append(svg('rect', { x, y: top, width: area.width + 3, height: bottom - top, fill: color, opacity: 0.13 }));
  line.append(svg('line', { x1: x, x2: x, y1: top, y2: bottom, stroke: color, 'stroke-width': cap.inRow ? 3 : 1.5 }));

  const was = placeOf(cap.was, area);
  const dashes = { class: 'cap-trace', stroke: color, 'stroke-width': 1.5, 'stroke-dasharray': '3 3' };
  const still = was === x ? [] : [svg('line', { x1: was, x2: was, y1: top, y2: bottom, ...dashes })];
  const style = { class: 'cap-label', 'font-size': 12 };
  if (cap.inRow && bottom - top < LEAST_ROW_FOR_LABEL) {
    still.push(haloed(cap.label, { ...style, x: area.width - 4, y: (top + bottom) / 2 + 4, 'text-anchor': 'end' }));
    return { x, line, labels: [], still };
  }
  const letter = LETTER_WIDTH[area.width > LARGE_CHART ? 'large' : 'small'];
  const room = Math.max(x, area.width - x) - 6;
  const words = letter * (cap.label + cap.more).length <= room ? cap.label + cap.more : cap.label;
  const flipped = x + letter * words.length + 6 > area.width && x > area.width / 2;
  const y = top + 14 + (cap.inRow ? 0 : LINE_HEIGHT * index);
  return { x, line, labels: [haloed(words, { ...style, x: x + (flipped ? -7 : 6), y, 'text-anchor': flipped ? 'end' : 'start' })], still };
}
