// A bar for each pass, round or batch, with the present one marked.
/* global svg, fill, withCommas */
/* exported BarChart */

const CHART_HEIGHT = 120;
const CHART_TOP = 16;
const CHART_FLOOR = CHART_HEIGHT - 18;

class BarChart {
  /**
   * `series` has `bars`, each for `width` of the `count` units of time. `baseline`, if given, has
   * a `value` and a `label`.
   */
  constructor(series, unit, baseline) {
    this.series = series;
    const highest = Math.max(...series.bars, 0);
    const top = Math.max(highest, baseline ? baseline.value : 0, 1);
    const heightOf = (value) => (value / top) * (CHART_FLOOR - CHART_TOP);
    const slot = 100 / Math.max(series.bars.length, 8);
    const gap = series.bars.length > 100 ? 0 : 0.15 * slot;
    this.bars = series.bars.map((value, i) => {
      const height = value > 0 ? Math.max(heightOf(value), 1) : 0;
      const box = {x: `${i * slot}%`, y: CHART_FLOOR - height, width: `${slot - gap}%`, height};
      return svg('rect', box,
          svg('title', {}, `${unit} ${withCommas(i * series.width + 1)}: ${withCommas(value)}`));
    });
    const across = (style, y) => svg('line', {class: style, x1: 0, x2: '100%', y1: y, y2: y});
    const label = (x, y, text) =>
      svg('text', {'class': 'axis', x, y, 'text-anchor': x === 0 ? 'start' : 'end'}, text);
    this.element = fill(svg('svg', {class: 'chart', height: CHART_HEIGHT}), [
      ...this.bars,
      across('rule', CHART_FLOOR),
      label(0, 11, `at most ${withCommas(highest)}`),
      label(0, CHART_HEIGHT - 4, `${unit} ${series.count > 1 ? '1 to ' : ''}${series.count}`),
    ]);
    if (!baseline) return;
    const y = CHART_FLOOR - heightOf(baseline.value);
    this.element.append(across('baseline', y), label('100%', y - 4, baseline.label));
  }

  /** The bar that holds a time, which counts from 1; or -1 before the first. */
  barAt(time) {
    return Math.min(Math.ceil(time / this.series.width), this.bars.length) - 1;
  }

  show(time) {
    const now = this.barAt(time);
    this.bars.forEach((bar, i) => {
      bar.setAttribute('class', `bar${i < now ? ' past' : ''}${i === now ? ' now' : ''}`);
    });
  }
}
