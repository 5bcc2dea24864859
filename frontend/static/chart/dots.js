/** @import { Area, Series } from './types.js' */
import { markersOf } from './marks.js';

/** @typedef {{element: SVGElement, mark: number, x: number, y: number}} Dot in pixels from the area's corner */

/**
 * A series's dots or rings that lie inside the area.
 * @type {(series: Series, area: Area) => Dot[]}
 */
export function dotsOf(series, area) {
  const marker = markersOf(series);
  const plain = series.x.length > 20 ? 0.65 : 1;
  return series.x.flatMap((across, mark) => {
    const [up, weight] = [series.y[mark], series.weight?.[mark] ?? null];
    if (across === null || up === null) return [];
    const [x, y] = [area.x(across), area.y(up)];
    const inside = x > -1 && x < area.width + 1 && y > -1 && y < area.height + 1;
    return inside ? { element: marker(x, y, weight === null ? plain : 0.45 + Math.sqrt(weight)), mark, x, y } : [];
  });
}
