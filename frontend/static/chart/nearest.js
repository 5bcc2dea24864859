/** @import { Area, Axis, Plot, Series } from './types.js' */
import { boxOf } from './marks.js';
import { ribbonDistance } from './ribbons.js';
import { describe } from './scale.js';

const REACH_IN_PIXELS = 24;

/** @typedef {{series: Series, mark: number}} Hit */

/**
 * The mark under or near a pointer. A point close by wins over the box that it lies in.
 * @type {(plot: Plot, area: Area, across: number, down: number) => Hit | null}
 */
export function nearest(plot, area, across, down) {
  /** @type {Hit | null} */
  let hit = null;
  let least = REACH_IN_PIXELS;
  for (const series of plot.series.filter((each) => each.shape !== 'rings' || each.notes.length > 0)) {
    for (let mark = 0; mark < series.x.length; mark++) {
      const box = boxOf(series, mark);
      if (!box) continue;
      const gap = series.shape === 'ribbons' ? ribbonDistance(series, mark, area, across, down) : Math.hypot(
        outside(across, area.x(box[0]), area.x(box[1])),
        outside(down, area.y(box[2]), area.y(box[3])),
      );
      const distance = gap + (['bars', 'boxes', 'band', 'ribbons'].includes(series.shape) ? REACH_IN_PIXELS / 3 : 0);
      if (distance <= least) [hit, least] = [{ series, mark }, distance];
    }
  }
  return hit;
}

/** @type {(plot: Plot, hit: Hit) => string} */
export function tooltip(plot, { series, mark }) {
  /** @type {(axis: Axis, from: number | null, to?: number | null) => string} */
  const line = (axis, from, to) => {
    const ends = new Set([from, to].filter((end) => typeof end === 'number').map((end) => describe(axis, end)));
    return `${axis.title ? `${axis.title}: ` : ''}${[...ends].join(' to ')}`;
  };
  const values = [line(plot.x, series.x[mark], series.x2?.[mark]), line(plot.y, series.y[mark], series.y2?.[mark])];
  const note = series.notes[mark];
  if (values[1] === series.name) values.pop();
  return [series.name, ...(note && ['boxes', 'ribbons'].includes(series.shape) ? [] : values), note].filter(Boolean).join('\n');
}

/** @type {(at: number, one: number, other: number) => number} */
const outside = (at, one, other) => Math.max(0, Math.min(one, other) - at, at - Math.max(one, other));
