/** @import { Area, Plot, Scale, Series } from './types.js' */
import { dotsOf } from './dots.js';
import { boxLabels } from './labels.js';
import { boxOf, colorOf, drawRegions, drawRules, themeValue } from './marks.js';
import { drawRibbons } from './ribbons.js';
import { layOut, trimmed } from './scale.js';

/** @type {Record<string, string>} */
const APEX_TYPES = { line: 'line', area: 'area', dots: 'scatter', rings: 'scatter' };

// ApexCharts writes some labels as HTML. It gets full-width stand-ins, which are swapped back as text nodes.
const MARKUP = '<>&"\'';
const STAND_INS = '＜＞＆＂＇';

/** @type {(text: string, from: string, to: string) => string} */
const swap = (text, from, to) => [...text].map((letter) => to[from.indexOf(letter)] ?? letter).join('');

/**
 * Draws a plot. ApexCharts gets positions in ticks instead of values, which gives it log scales and exact ends.
 * @param {HTMLElement} target
 * @param {Plot} plot
 * @returns {Promise<{area: Area, destroy: () => void}>}
 */
export async function draw(target, plot) {
  const { clientWidth: width, clientHeight: height } = target;
  const across = extent(plot, 'x');
  const x = trimmed(layOut(plot.x, across, Math.min(10, Math.max(3, Math.floor(width / 75))), 2), plot.x, across);
  const y = layOut(plot.y, extent(plot, 'y'), Math.min(8, Math.max(2, Math.floor((height - 45) / 34))), 4);
  const drawn = plot.series.filter((series) => series.shape in APEX_TYPES && series.x.length > 0);
  const chart = new /** @type {any} */ (window).ApexCharts(target, options(plot, drawn, x, y, width, height));
  await chart.render();

  const { translateX: left, translateY: top, gridWidth, gridHeight } = chart.w.globals;
  /** @type {Area} */
  const area = {
    left,
    top,
    width: gridWidth,
    height: gridHeight,
    x: (value) => (x.position(value) / x.ticks) * gridWidth,
    y: (value) => (1 - y.position(value) / y.ticks) * gridHeight,
    values: (across, down) => ({ x: x.value((across / gridWidth) * x.ticks), y: y.value((1 - down / gridHeight) * y.ticks) }),
  };
  restoreText(target);
  placeTitles(target, area, height);
  target.querySelector('.apexcharts-grid')?.after(...drawRibbons(plot, area), drawRegions(plot, area), ...boxLabels(plot, area));
  drawn.forEach((series, index) => reshapeMarkers(target, series, index, area));
  target.querySelector('.apexcharts-inner')?.append(drawRules(plot, area));
  return { area, destroy: () => chart.destroy() };
}

/** @type {(plot: Plot, axis: 'x' | 'y') => number[]} */
function extent(plot, axis) {
  const marks = plot.series.flatMap((series) => {
    if (series.shape !== 'bars') return [...series[axis], ...((axis === 'x' ? series.x2 : series.y2) ?? [])];
    return series.x.flatMap((_, mark) => boxOf(series, mark)?.slice(axis === 'x' ? 0 : 2, axis === 'x' ? 2 : 4) ?? []);
  });
  const rules = plot.rules.filter((rule) => rule.axis === axis).map((rule) => rule.value);
  return [...marks, ...rules].filter((value) => value !== null);
}

/** @type {(plot: Plot, drawn: Series[], x: Scale, y: Scale, width: number, height: number) => object} */
function options(plot, drawn, x, y, width, height) {
  const grid = themeValue('--border');
  const nameWidth = Math.min(130, 6 * Math.max(0, ...plot.y.categories.map((name) => name.length)));
  const labelWidth = { minWidth: plot.y.categories[0] === '' ? 1 : Math.max(width < 260 ? 24 : 52, nameWidth), maxWidth: plot.y.categories.some((name) => name.length > 6) ? 130 : 52 };
  // An unseen line from corner to corner keeps the axes when there is nothing else for ApexCharts to draw.
  const corners = { name: 'corners', type: 'line', data: [[0, 0], [x.ticks, y.ticks]] };
  return {
    chart: {
      type: 'line',
      width,
      height,
      parentHeightOffset: 0,
      foreColor: themeValue('--lumo-secondary-text-color'),
      fontFamily: themeValue('--lumo-font-family'),
      animations: { enabled: false },
      toolbar: { show: false },
      zoom: { enabled: false },
      redrawOnParentResize: false,
      redrawOnWindowResize: false,
    },
    series: [...drawn.map((series, index) => ({ name: `series${index}`, type: APEX_TYPES[series.shape], data: points(series, x, y) })), corners],
    colors: [...drawn.map(colorOf), 'transparent'],
    stroke: {
      curve: 'straight',
      width: [...drawn.map((series) => (isDotted(series) ? 0 : series.x.length > 400 ? 1.2 : 2)), 0],
      dashArray: [...drawn.map((series) => (series.dashed ? 5 : 0)), 0],
    },
    fill: { type: 'solid', opacity: [...drawn.map((series) => (series.shape === 'area' ? 0.2 : 1)), 0] },
    markers: { size: [...drawn.map((series) => (isDotted(series) ? 3 : 0)), 0], showNullDataPoints: false },
    xaxis: {
      ...axisOptions(plot.x.title, x, { rotate: 0, hideOverlappingLabels: false, offsetY: -3 }),
      type: 'numeric',
      axisBorder: { color: grid },
      axisTicks: { show: false },
      tooltip: { enabled: false },
      crosshairs: { show: false },
    },
    yaxis: axisOptions(plot.y.title, y, labelWidth),
    grid: { borderColor: grid, padding: { top: -18, right: 18, bottom: -8, left: 8 }, yaxis: { lines: { show: plot.y.categories.length === 0 } } },
    legend: { show: false },
    tooltip: { enabled: false },
    dataLabels: { enabled: false },
  };
}

/** @type {(title: string, scale: Scale, labels: object) => object} */
function axisOptions(title, scale, labels) {
  return {
    min: 0,
    max: scale.ticks,
    tickAmount: scale.ticks,
    title: { text: swap(title, MARKUP, STAND_INS), style: { fontSize: '11px', fontWeight: 500 } },
    labels: {
      ...labels,
      style: { fontSize: '11px' },
      formatter: (/** @type {string | number} */ tick) => swap(scale.label(Math.round(Number(tick))), MARKUP, STAND_INS),
    },
  };
}

/** @type {(series: Series) => boolean} */
const isDotted = (series) => APEX_TYPES[series.shape] === 'scatter';

/** @type {(series: Series, x: Scale, y: Scale) => (number | null)[][]} */
function points(series, x, y) {
  return series.x.flatMap((across, mark) => {
    const up = series.y[mark];
    return across === null ? [] : [[x.position(across), up === null ? null : y.position(up)]];
  });
}

/** @type {(target: HTMLElement, series: Series, index: number, area: Area) => void} */
function reshapeMarkers(target, series, index, area) {
  if (!isDotted(series)) return;
  const group = target.querySelector(`.apexcharts-series[seriesName="series${index}"]`);
  group?.replaceChildren(...dotsOf(series, area).map((dot) => dot.element));
  // Markers go over every line, in the order of their series.
  if (group) target.querySelector('.apexcharts-inner')?.append(group);
}

/**
 * ApexCharts places titles by the labels' widths, which can push them off the edge.
 * @type {(target: HTMLElement, area: Area, height: number) => void}
 */
function placeTitles(target, area, height) {
  /** @type {(selector: string, transform: string) => void} */
  const place = (selector, transform) => {
    const title = target.querySelector(selector);
    if (!title) return;
    Object.entries({ x: '0', y: '0', 'text-anchor': 'middle', transform }).forEach(([name, value]) => title.setAttribute(name, value));
    const holder = title.parentElement;
    holder?.removeAttribute('transform');
    if (holder) target.querySelector('svg')?.append(holder);
  };
  const yTitleLength = target.querySelector('.apexcharts-yaxis-title text')?.getComputedTextLength() ?? 0;
  place('.apexcharts-xaxis-title text', `translate(${area.left + area.width / 2} ${height - 4})`);
  place('.apexcharts-yaxis-title text', `translate(11 ${Math.max(area.top + area.height / 2, yTitleLength / 2)}) rotate(-90)`);
}

/** @type {(target: HTMLElement) => void} */
function restoreText(target) {
  const walker = document.createTreeWalker(target, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const text = swap(node.nodeValue ?? '', STAND_INS, MARKUP);
    if (text !== node.nodeValue) node.nodeValue = text;
  }
}
