// The best solution and the lower bound over time, each step in the colour of the component that made it.
import { add, byId, format, formatAmount, refill } from './dom.js';

/** @import { Search, Step } from './data.js' */

const SOURCE_COLOURS = [
  '#0072b2',
  '#e69f00',
  '#009e73',
  '#cc79a7',
  '#d55e00',
  '#56b4e9',
  '#6b4fbb',
  '#7a7a28',
  '#444444',
];
const CHART_HEIGHT = 180;
const CHART_HINT = 'Seconds. Solid: solution; dashed: bound.';
const FIRST_SECONDS = 1e-4;

/** @type {uPlot | null} */
let plot = null;
/** @type {Search} */
let charted;
/** @type {string[]} */
let sources = [];

const colourOf = (/** @type {string} */ source) => SOURCE_COLOURS[sources.indexOf(source) % SOURCE_COLOURS.length];
const timeOf = (/** @type {Step} */ step) => Math.max(FIRST_SECONDS, step.seconds);

/** @type {(series: Step[], seconds: number) => Step | undefined} */
const stepAt = (series, seconds) => series.findLast((step) => timeOf(step) <= seconds);

/**
 * A trivial first solution or bound would flatten all the rest, so it lies beyond the axis.
 * @returns {[number, number]}
 */
function valueRange() {
  const values = [charted.incumbents, charted.bounds].flatMap((series) => {
    const last = series.at(-1)?.value ?? 0;
    return series.map((step) => step.value).filter((value) => Math.abs(value - last) <= Math.abs(last) / 2);
  });
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const margin = (high - low || Math.abs(high) / 5 || 1) * 0.08;
  return [low - margin, high + margin];
}

/** @type {(first: number, last: number) => number[]} */
function timeTicks(first, last) {
  const factors = last / first > 1000 ? [1] : last / first > 30 ? [1, 3] : [1, 2, 5];
  const ticks = [];
  for (let power = Math.floor(Math.log10(first)); 10 ** power <= last; power++) {
    ticks.push(...factors.map((factor) => factor * 10 ** power));
  }
  return ticks.filter((tick) => tick >= first && tick <= last);
}

/** @param {uPlot} chart */
function paintSteps(chart) {
  const [low, high] = valueRange();
  for (const step of [...charted.bounds, ...charted.incumbents].filter(({ value }) => value >= low && value <= high)) {
    const [x, y] = [chart.valToPos(timeOf(step), 'x', true), chart.valToPos(step.value, 'y', true)];
    chart.ctx.fillStyle = colourOf(step.source);
    chart.ctx.beginPath();
    chart.ctx.arc(x, y, 2.75 * devicePixelRatio, 0, 2 * Math.PI);
    chart.ctx.fill();
  }
}

/** @param {uPlot} chart */
function readCursor({ cursor: { idx }, data }) {
  const seconds = typeof idx === 'number' ? data[0][idx] : -1;
  const parts = [charted.incumbents, charted.bounds].flatMap((series, i) => {
    const step = stepAt(series, seconds);
    return step ? [`${i ? 'bound' : 'solution'} ${formatAmount(step.value)} by ${step.source}`] : [];
  });
  byId('reading').textContent = parts.length ? `${seconds.toFixed(2)} s: ${parts.join(', ')}` : CHART_HINT;
}

/** @param {uPlot.AlignedData} data */
function createPlot(data) {
  const axis = {
    stroke: '#56626f',
    font: '11px system-ui, sans-serif',
    grid: { stroke: '#e6eaee', width: 1 },
    ticks: { show: false },
    gap: 3,
  };
  const line = { stroke: '#1c2733', width: 1.25, paths: uPlot.paths.stepped?.({ align: 1 }), points: { show: false } };
  const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 6 });
  const size = () => ({ width: byId('chart').clientWidth || 300, height: CHART_HEIGHT });
  const chart = new uPlot(
    {
      ...size(),
      padding: [8, 12, 0, 0],
      legend: { show: false },
      cursor: { y: false, drag: { x: false }, points: { show: false } },
      // Most happens in the first moments, so time runs on a logarithmic scale.
      scales: {
        x: { time: false, distr: 3, range: (_, first, last) => [first / 1.3, last * 1.05] },
        y: { range: valueRange },
      },
      axes: [
        {
          ...axis,
          size: 22,
          splits: (_, _axis, first, last) => timeTicks(first, last),
          filter: (_, ticks) => ticks,
          values: (_, ticks) => ticks.map(format),
        },
        {
          ...axis,
          size: 66,
          values: (_, ticks) => ticks.map((tick) => (Math.abs(tick) >= 1e6 ? compact.format(tick) : format(tick))),
        },
      ],
      series: [{}, line, { ...line, dash: [4, 3] }],
      bands: [{ series: [1, 2], fill: '#0b63b61a' }],
      hooks: { draw: [paintSteps], setCursor: [readCursor] },
    },
    data,
    byId('chart'),
  );
  new ResizeObserver(() => chart.setSize(size())).observe(byId('chart'));
  return chart;
}

/** @param {Search | null} search */
export function showChart(search) {
  const steps = search ? [...search.incumbents, ...search.bounds] : [];
  byId('progress').hidden = steps.length === 0;
  if (!search || steps.length === 0) return;
  charted = search;
  sources = [...new Set(steps.sort((one, other) => one.seconds - other.seconds).map((step) => step.source))];
  const times = [...new Set([...steps.map(timeOf), Math.max(FIRST_SECONDS, search.seconds)])].sort(
    (one, other) => one - other,
  );
  const valuesOf = (/** @type {Step[]} */ series) => times.map((seconds) => stepAt(series, seconds)?.value ?? null);
  /** @type {uPlot.AlignedData} */
  const data = [times, valuesOf(search.incumbents), valuesOf(search.bounds)];
  if (plot) plot.setData(data);
  else plot = createPlot(data);
  readCursor(plot);
  byId('chart').ariaLabel =
    `${search.incumbents.length} solutions and ${search.bounds.length} bounds; the gap is ${search.gap}`;
  refill('sources', (legend) => {
    for (const source of sources) {
      const item = add(legend, 'li');
      add(item, 'span', '\u25cf').style.color = colourOf(source);
      add(item, 'span', source);
    }
  });
}
