import type { Markish, TextOptions } from '@observablehq/plot';
import type { Row } from '../measure/grid.ts';
import { type Environment, formatCount, formatEnvironment } from '../report.ts';
import { printable } from './escape.ts';

/** One workload, at each of its sizes. */
export interface Series {
  label: string;
  rows: Row[];
}

// Blue and orange stay apart for colour-blind readers.
export const COLOURS = { win: '#1f6fb5', loss: '#c8500a', ink: '#1f2328', faint: '#59636e', stripe: '#f2f4f7' };

const WIDTH = 800;
const MARGIN = { top: 80, right: 12, bottom: 48, left: 290 };
const PADDING = 16;
const BAR_PITCH = 11;
const SERIES_GAP = 6;
/** Beyond this a bar is cut, or one outlier would flatten all the others. */
const MAX_REACH = 8;

export function seriesOf(rows: Row[]): Series[] {
  return [...new Set(rows.map((row) => row.workload))].map((label) => ({
    label,
    rows: rows.filter((row) => row.workload === label).sort((a, b) => a.size - b.size),
  }));
}

/** A standalone SVG of bars that start at a ratio of 1, on a log scale that reaches equally far to both sides. */
export async function drawChart(peer: string, series: Series[], environment: Environment): Promise<string> {
  // Imported here, not at the top, so that a run without charts never loads them, even when bundled.
  const [Plot, { parseHTML }] = await Promise.all([import('@observablehq/plot'), import('linkedom')]);
  const { bands, bars, height } = layOut(series);
  const widest = Math.max(2, ...bars.map(({ ratio }) => Math.max(ratio, 1 / ratio)));
  const reach = Math.min(MAX_REACH, 2 ** Math.ceil(Math.log2(widest)));
  const ticks = [1 / 8, 1 / 4, 1 / 2, 1, 2, 4, 8].filter((tick) => tick >= 1 / reach && tick <= reach);

  const end = ({ ratio }: Row): number => Math.min(reach, Math.max(1 / reach, ratio));
  const note = (text: string, options: TextOptions): Markish => Plot.text([printable(text)], options);
  const atLeft: TextOptions = { frameAnchor: 'left', dx: PADDING - MARGIN.left };
  const side = (fill: string, direction: 1 | -1, caption: string): Markish => {
    const own = bars.filter(({ ratio }) => (ratio >= 1 ? 1 : -1) === direction);
    const outward: TextOptions = { fill, textAnchor: direction > 0 ? 'start' : 'end', dx: 5 * direction };
    const arrowhead = (row: Row): string => (end(row) === row.ratio ? '' : direction > 0 ? '▶' : '◀');
    return [
      Plot.ruleY(own, { y: 'y', x1: 1, x2: end, stroke: fill, strokeWidth: BAR_PITCH - 2 }),
      Plot.text(own, { ...outward, x: end, y: 'y', text: arrowhead, dx: 0 }),
      Plot.text(own, {
        ...outward,
        x: end,
        y: 'y',
        text: (row: Row) => formatRatio(row.ratio),
        dx: 10 * direction,
      }),
      note(caption, { ...outward, x: 1, frameAnchor: 'top', dy: -18, fontSize: 12, fontWeight: 600 }),
    ];
  };

  const svg = Plot.plot({
    document: parseHTML('<html></html>').document,
    width: WIDTH,
    height: MARGIN.top + height + MARGIN.bottom,
    marginTop: MARGIN.top,
    marginRight: MARGIN.right,
    marginBottom: MARGIN.bottom,
    marginLeft: MARGIN.left,
    x: { type: 'log', base: 2, domain: [1 / reach, reach], inset: 46, axis: null },
    y: { domain: [height, 0], axis: null },
    marks: [
      Plot.frame({ fill: 'white', ...bleed(0), insetTop: -MARGIN.top, insetBottom: -MARGIN.bottom }),
      Plot.rect(
        bands.filter((_, index) => index % 2 === 0),
        { y1: 'top', y2: 'bottom', fill: COLOURS.stripe, ...bleed(PADDING / 2) },
      ),
      Plot.gridX(ticks),
      Plot.axisX(ticks, { text: (tick: number) => `${tick}×`, tickSize: 0, fontSize: 11, label: null }),
      Plot.text(bands, {
        ...atLeft,
        y: 'middle',
        text: 'label',
        fontSize: 12,
        lineWidth: 19,
        textOverflow: 'ellipsis',
      }),
      Plot.text(bars, {
        y: 'y',
        text: (row: Row) => formatCount(row.size),
        frameAnchor: 'left',
        textAnchor: 'end',
        fill: COLOURS.faint,
      }),
      note('entries', { frameAnchor: 'top-left', textAnchor: 'end', dy: -16, fill: COLOURS.faint }),
      side(COLOURS.loss, -1, '← hotdict is slower'),
      side(COLOURS.win, 1, 'hotdict is faster →'),
      Plot.ruleX([1]),
      note(`hotdict against ${peer}`, { ...atLeft, frameAnchor: 'top-left', dy: -66, fontSize: 16, fontWeight: 600 }),
      note("The peer's time divided by hotdict's, on a log scale", {
        ...atLeft,
        frameAnchor: 'top-left',
        dy: -44,
        fontSize: 12,
        fill: COLOURS.faint,
      }),
      note(formatEnvironment(environment), {
        ...atLeft,
        frameAnchor: 'bottom-left',
        dy: 38,
        fontSize: 11,
        fill: COLOURS.faint,
      }),
    ],
  });
  svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  svg.setAttribute('color', COLOURS.ink);
  return svg.outerHTML;
}

/** Stretches a mark over the side margins, to within `gap` of the picture's edges. */
function bleed(gap: number): { insetLeft: number; insetRight: number } {
  return { insetLeft: gap - MARGIN.left, insetRight: gap - MARGIN.right };
}

interface Layout {
  bands: { label: string; top: number; middle: number; bottom: number }[];
  bars: (Row & { y: number })[];
  height: number;
}

/** Positions in pixels. Facets would all be equally tall, but workloads differ in their number of sizes. */
function layOut(series: Series[]): Layout {
  const layout: Layout = { bands: [], bars: [], height: 0 };
  for (const { label, rows } of series) {
    const top = layout.height;
    const bottom = top + rows.length * BAR_PITCH + SERIES_GAP;
    layout.bands.push({ label: printable(label), top, middle: (top + bottom) / 2, bottom });
    layout.bars.push(...rows.map((row, index) => ({ ...row, y: top + SERIES_GAP / 2 + (index + 0.5) * BAR_PITCH })));
    layout.height = bottom;
  }
  return layout;
}

function formatRatio(ratio: number): string {
  return `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`;
}
