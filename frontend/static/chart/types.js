/**
 * What ui.chart.Plot sends.
 *
 * @typedef {object} Axis
 * @property {string} title
 * @property {'LINEAR' | 'WHOLE' | 'PERCENT' | 'LOG'} scale
 * @property {number | null} min
 * @property {number | null} max
 * @property {string[]} categories
 *
 * @typedef {object} Series
 * @property {string} name
 * @property {'line' | 'area' | 'dots' | 'rings' | 'bars' | 'boxes' | 'band' | 'ribbons'} shape
 * @property {string} color
 * @property {number} marker
 * @property {boolean} legend
 * @property {boolean} [dashed]
 * @property {number} [width]
 * @property {(number | null)[]} x
 * @property {(number | null)[]} y
 * @property {(number | null)[]} [x2]
 * @property {(number | null)[]} [y2]
 * @property {(number | null)[]} [weight]
 * @property {(number | null)[]} [thickness]
 * @property {(number | null)[]} [start]
 * @property {string[]} notes
 * @property {string[]} [labels]
 * @property {string[]} [keys]
 *
 * @typedef {{axis: 'x' | 'y', value: number, label: string}} Rule
 * @typedef {{tier: number, value: number | null, was: number | null, label: string, more: string, inRow: boolean}} Cap
 * @typedef {{title: string, x: Axis, y: Axis, series: Series[], rules: Rule[], caps: Cap[], glides: boolean}} Plot
 */

/**
 * An axis laid out in equal ticks.
 *
 * @typedef {object} Scale
 * @property {number} ticks
 * @property {(value: number) => number} position from 0 to `ticks`
 * @property {(position: number) => number} value
 * @property {(tick: number) => string} label
 */

/**
 * The plotting area in pixels, and how values map onto it.
 *
 * @typedef {object} Area
 * @property {number} left
 * @property {number} top
 * @property {number} width
 * @property {number} height
 * @property {(value: number) => number} x pixels from the area's left
 * @property {(value: number) => number} y pixels from the area's top
 * @property {(x: number, y: number) => {x: number, y: number}} values
 */

export {};
