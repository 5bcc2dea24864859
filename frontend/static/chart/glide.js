/** @import { Area, Plot, Series } from './types.js' */
import { draw } from './apex.js';
import { drawCap } from './caps.js';
import { dotsOf } from './dots.js';
import { colorOf, drawRegions, drawRules, svg, themeValue } from './marks.js';

const LONGEST_MILLIS = 700;

/** A glide ends a little before the next picture is due, going by the time since the last. */
const SHARE_OF_PAUSE = 0.85;

/** A shorter way is not worth a frame. */
const LEAST_PIXELS = 0.75;

const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');

/**
 * Where a mark rests, and how far from there its glide began.
 * @typedef {{x: number, y: number, color: string, dx: number, dy: number, animation?: Animation}} Place
 * @typedef {{x: number, y: number, color: string}} Point
 * @typedef {Map<string, Place[]>} Places by the marks' keys
 */

/**
 * @typedef {object} Gliding what one picture hands to the next
 * @property {string} axes all that the axes were drawn from
 * @property {number} width a chart that is resized does not glide
 * @property {SVGElement} layer all that is not axes
 * @property {Places} places
 * @property {number} drawnAt
 *
 * @typedef {{area: Area, destroy: () => void, gliding?: Gliding}} Drawn
 */

/**
 * Draws a plot whose dots and caps glide from where the last picture has them. The axes are kept while they stay the
 * same, which spares ApexCharts's redraw. The picture is complete at once: a glide is only an offset that fades.
 * @param {HTMLElement} target
 * @param {Plot} plot
 * @param {Drawn | null} last
 * @returns {Promise<Drawn>}
 */
export async function drawGliding(target, plot, last) {
  const width = target.clientWidth;
  const axes = JSON.stringify([plot.x, plot.y, width, target.clientHeight, themeValue('--surface')]);
  const before = last?.gliding;
  const drawnAt = performance.now();
  const moving = before?.width === width && !reducedMotion.matches;
  const starts = moving ? onScreen(before.places) : new Map();
  const duration = moving ? Math.min(LONGEST_MILLIS, SHARE_OF_PAUSE * (drawnAt - before.drawnAt)) : 0;

  before?.layer.getAnimations({ subtree: true }).forEach((animation) => animation.cancel());
  before?.layer.remove();
  const kept = before?.axes === axes ? last : null;
  if (!kept) last?.destroy();
  const { area, destroy } = kept ?? (await draw(target, { ...plot, series: [], rules: [] }));

  const layer = svg('g', { class: 'gliding' });
  target.querySelector('.apexcharts-inner')?.append(layer);
  const regions = layer.appendChild(drawRegions(plot, area));
  /** @type {Places} */
  const places = new Map();
  const changers = plot.series.reduce((count, series) => count + placeDots(series, area, layer, starts, places, duration), 0);
  // Where subscribers changed tier, that is the cause, and the caps follow it.
  const delay = changers > 0 ? duration / 2 : 0;
  plot.caps.forEach((cap, index) => {
    const { x, line, labels, still } = drawCap(cap, index, area);
    regions.append(line, ...still);
    layer.append(...labels);
    const key = `cap ${cap.tier}`;
    const end = { x, y: 0, color: '' };
    places.set(key, [glide([line, ...labels], starts.get(key)?.[0], end, { duration: duration - delay, delay })]);
  });
  layer.append(drawRules(plot, area));
  return { area, destroy, gliding: { axes, width, layer, places, drawnAt } };
}

/**
 * Adds a series's dots to the layer and to `places`, and returns how many of them come from another series.
 * @type {(series: Series, area: Area, layer: SVGElement, starts: Map<string, Point[]>, places: Places, duration: number) => number}
 */
function placeDots(series, area, layer, starts, places, duration) {
  if (series.shape !== 'dots' && series.shape !== 'rings') return 0;
  const color = colorOf(series);
  const dots = dotsOf(series, area);
  layer.append(...dots.map((dot) => dot.element));
  let changers = 0;
  for (const { element, mark, x, y } of dots) {
    const [key, given] = [series.keys?.[mark], series.start?.[mark] ?? null];
    const end = { x, y, color };
    const start = given === null ? closest(starts.get(key ?? '') ?? [], end) : { ...end, y: area.y(given) };
    const isDot = series.shape === 'dots';
    const place = glide([element], start && !isDot ? { ...start, color } : start, end, { duration });
    if (isDot && start && (given !== null || start.color !== color)) changers++;
    if (isDot && key !== undefined) places.set(key, [...(places.get(key) ?? []), place]);
  }
  return changers;
}

/** @type {(elements: SVGElement[], start: Point | undefined, end: Point, timing: {duration: number, delay?: number}) => Place} */
function glide(elements, start, end, timing) {
  const [dx, dy] = start ? [start.x - end.x, start.y - end.y] : [0, 0];
  const recolored = start && start.color !== end.color;
  if (timing.duration === 0 || (Math.hypot(dx, dy) < LEAST_PIXELS && !recolored)) return { ...end, dx: 0, dy: 0 };
  const frames = { translate: [`${dx}px ${dy}px`, '0px 0px'], ...(recolored && { fill: [start.color, end.color] }) };
  const [animation] = elements.map((element) => element.animate(frames, { ...timing, easing: 'ease-in-out', fill: 'backwards' }));
  return { ...end, dx, dy, animation };
}

/**
 * Where the marks are at this moment, so that a glide that is cut short goes on without a jump.
 * @type {(places: Places) => Map<string, Point[]>}
 */
function onScreen(places) {
  /** @type {(place: Place) => Point} */
  const now = ({ x, y, color, dx, dy, animation }) => {
    const left = 1 - (animation?.effect?.getComputedTiming().progress ?? 1);
    return { x: x + left * dx, y: y + left * dy, color };
  };
  return new Map([...places].map(([key, some]) => [key, some.map(now)]));
}

/** @type {(points: Point[], to: Point) => Point | undefined} */
function closest(points, to) {
  /** @type {(point: Point) => number} */
  const distance = (point) => Math.hypot(point.x - to.x, point.y - to.y);
  return points.reduce((best, point) => (distance(point) < distance(best) ? point : best), points[0]);
}
