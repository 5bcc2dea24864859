/** @import { Plot } from './types.js' */
import { svg, swatch, themeValue } from './marks.js';

const MARGIN = 12;
const LINE = 18;
const SHARPNESS = 2;

/**
 * Downloads a drawn chart as a PNG, with its title and legend.
 * @type {(drawing: SVGSVGElement, plot: Plot, fileName: string) => Promise<void>}
 */
export async function saveImage(drawing, plot, fileName) {
  const { width, height } = drawing.getBoundingClientRect();
  const sheet = svg('svg', { 'font-family': themeValue('--lumo-font-family'), fill: themeValue('--series-ink') });
  sheet.append(svg('rect', { width: '100%', height: '100%', fill: themeValue('--surface') }));
  sheet.append(label(plot.title, { x: MARGIN, y: MARGIN + 12, 'font-size': 14, 'font-weight': 600 }));

  let [x, y] = [MARGIN, MARGIN + 12 + LINE];
  for (const series of plot.series.filter((each) => each.legend)) {
    const length = 32 + 6.5 * series.name.length;
    if (x > MARGIN && x + length > width) [x, y] = [MARGIN, y + LINE];
    const entry = svg('g', { transform: `translate(${x} ${y - 9})` });
    entry.append(swatch(series), label(series.name, { x: 18, y: 9, 'font-size': 12 }));
    sheet.append(entry);
    x += length;
  }
  const body = svg('g', { transform: `translate(${MARGIN} ${y + 6})` });
  body.append(drawing.cloneNode(true));
  sheet.append(body);

  const canvas = document.createElement('canvas');
  canvas.width = SHARPNESS * (width + 2 * MARGIN);
  canvas.height = SHARPNESS * (height + y + MARGIN);
  sheet.setAttribute('viewBox', `0 0 ${canvas.width / SHARPNESS} ${canvas.height / SHARPNESS}`);
  sheet.setAttribute('width', String(canvas.width));
  sheet.setAttribute('height', String(canvas.height));
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(sheet))}`;
  await image.decode();
  canvas.getContext('2d')?.drawImage(image, 0, 0);
  Object.assign(document.createElement('a'), { href: canvas.toDataURL('image/png'), download: fileName }).click();
}

/** @type {(words: string, attributes: Record<string, string | number>) => SVGElement} */
function label(words, attributes) {
  const text = svg('text', attributes);
  text.textContent = words;
  return text;
}
