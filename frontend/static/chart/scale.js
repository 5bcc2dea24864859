/** @import { Axis, Scale } from './types.js' */

const compact = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 4 });
const plain = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 4 });
const whole = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 });

/**
 * A value in full, as a tooltip gives it.
 * @param {Axis} axis
 * @param {number} value
 * @returns {string}
 */
export function describe(axis, value) {
  if (axis.categories.length > 0) return axis.categories[Math.round(value)] ?? '';
  if (axis.scale === 'PERCENT') return `${plain.format(100 * value)}%`;
  return (Math.abs(value) >= 1000 ? whole : plain).format(value);
}

/**
 * @param {Axis} axis
 * @param {number[]} values all that must fit, where the axis leaves an end open
 * @param {number} room how many ticks there is space for
 * @param {number} namesPerTick how many category names fit in the space of one tick
 * @returns {Scale}
 */
export function layOut(axis, values, room, namesPerTick) {
  if (axis.categories.length > 0) return categoryScale(axis.categories, room, namesPerTick);
  const usable = axis.scale === 'LOG' ? values.filter((value) => value > 0) : values;
  const low = axis.min ?? usable.reduce((a, b) => Math.min(a, b), usable[0] ?? 0);
  const high = axis.max ?? usable.reduce((a, b) => Math.max(a, b), low);
  return axis.scale === 'LOG' ? logScale(axis, low, high, room) : linearScale(axis, low, high, room);
}

/**
 * Ends a scale at the first quarter tick that holds everything, so that no wide margin is left empty.
 * @type {(scale: Scale, axis: Axis, values: number[]) => Scale}
 */
export function trimmed(scale, axis, values) {
  if (axis.categories.length > 0) return scale;
  const last = (axis.max === null ? values : [axis.max]).reduce((most, value) => Math.max(most, scale.position(value)), 1);
  return {
    ticks: Math.min(4 * scale.ticks, Math.ceil(4 * last - 1e-6)),
    position: (value) => 4 * scale.position(value),
    value: (position) => scale.value(position / 4),
    label: (tick) => (tick % 4 === 0 ? scale.label(tick / 4) : ''),
  };
}

/** @type {(axis: Axis, low: number, high: number, room: number) => Scale} */
function linearScale(axis, low, high, room) {
  const span = high - low > 1e-9 * Math.abs(high) ? high - low : Math.abs(high) || 1;
  const fixed = axis.min !== null && axis.max !== null;
  const step = (fixed && evenStep(axis, low, span, room)) || roundStep(axis, span / room);
  const first = Math.floor(low / step + 1e-9);
  const ticks = Math.max(1, Math.ceil((low + span) / step - 1e-9) - first);
  return {
    ticks,
    position: (value) => value / step - first,
    value: (position) => (position + first) * step,
    label: (tick) => tickLabel(axis, (tick + first) * step, step),
  };
}

/** @type {(axis: Axis, least: number) => number} */
function roundStep(axis, least) {
  const decade = 10 ** Math.floor(Math.log10(least));
  const step = decade * ([1, 2, 5].find((multiple) => multiple * decade >= least * 0.85) ?? 10);
  return axis.scale === 'WHOLE' ? Math.max(1, step) : step;
}

/**
 * A step of few digits that lands on both ends, such as 120 for 0 to 720; or 0 if there is none.
 * @type {(axis: Axis, low: number, span: number, room: number) => number}
 */
function evenStep(axis, low, span, room) {
  /** @type {(number: number) => boolean} */
  const isWhole = (number) => Math.abs(number - Math.round(number)) < 1e-9;
  for (let ticks = room; ticks >= Math.max(2, room / 2); ticks--) {
    const step = span / ticks;
    const digits = Math.round((step / 10 ** Math.floor(Math.log10(step) + 1e-9)) * 1e6) / 1e6;
    const tidy = [1, 1.2, 2, 2.4, 2.5, 3, 4, 5, 6].includes(digits) && (axis.scale !== 'WHOLE' || isWhole(step));
    if (tidy && isWhole(low / step)) return step;
  }
  return 0;
}

/** @type {(axis: Axis, low: number, high: number, room: number) => Scale} */
function logScale(axis, low, high, room) {
  const first = Math.floor(Math.log10(low > 0 ? low : 1) + 1e-9);
  const decades = Math.max(1, Math.ceil(Math.log10(high > 0 ? high : 1) - 1e-9) - first);
  const step = Math.ceil(decades / room);
  return {
    ticks: Math.ceil(decades / step),
    position: (value) => (value > 0 ? Math.max(0, (Math.log10(value) - first) / step) : 0),
    value: (position) => 10 ** (first + position * step),
    label: (tick) => tickLabel(axis, 10 ** (first + tick * step), 1000),
  };
}

/**
 * Two ticks a category, so that each name stands in the middle of its own space.
 * @type {(names: string[], room: number, perTick: number) => Scale}
 */
function categoryScale(names, room, perTick) {
  const every = Math.ceil(names.length / (perTick * room));
  return {
    ticks: 2 * names.length,
    position: (value) => 2 * value + 1,
    value: (position) => (position - 1) / 2,
    label: (tick) => {
      const name = (tick - 1) % (2 * every) === 0 ? (names[(tick - 1) / 2] ?? '') : '';
      return name.length > 20 ? `${name.slice(0, 19)}…` : name;
    },
  };
}

/** @type {(axis: Axis, value: number, step: number) => string} */
function tickLabel(axis, value, step) {
  const size = Math.abs(value);
  if (axis.scale !== 'PERCENT' && size > 0 && size < 1e-4) return Number(value.toPrecision(3)).toExponential();
  return size >= 1000 && Math.abs(step % 100) < 1e-6 ? compact.format(value) : describe(axis, value);
}
