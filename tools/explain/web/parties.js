// Two parties: who owns each edge, a sequence diagram, and the bits so far by phase.
/* global GraphView, html, svg, fill, withCommas, counted, addPanel */
/* exported partiesView */

const ARROWS_SHOWN = 5;
const ARROW_SPACING = 23;

function arrowOf(step, row, state) {
  const y = 36 + row * ARROW_SPACING;
  const isAlices = step.who === 'Alice';
  const head = svg('svg', {x: isAlices ? '92%' : '8%', y, overflow: 'visible'},
      svg('path', {d: isAlices ? 'M-8 -4L0 0L-8 4' : 'M8 -4L0 0L8 4'}));
  const shaft = svg('line', {'x1': '8%', 'x2': '92%', 'y1': y, 'y2': y,
    'stroke-width': state === 'now' ? 3 : 1.5});
  const more = step.repeats > 0 ? `, and ${withCommas(step.repeats)} more` : '';
  return svg('g', {class: `arrow ${state}`},
      svg('g', {class: isAlices ? 'alice' : 'bob'}, shaft, head),
      svg('text', {'x': '50%', 'y': y - 5, 'text-anchor': 'middle'},
          `${step.phase}: ${counted(step.bits, 'bit')}${more}`));
}

/** Returns a function that draws the messages around a time. */
function sequenceDiagram(steps) {
  const messages = steps.filter((step) => step.type === 'message');
  const height = 22 + Math.min(messages.length, ARROWS_SHOWN) * ARROW_SPACING;
  const lifeline = (name, x) => svg('g', {},
      svg('text', {x, 'y': 12, 'text-anchor': 'middle', 'font-weight': 600}, name),
      svg('line', {class: 'rule', x1: x, x2: x, y1: 17, y2: height}));
  const arrows = svg('g', {id: 'arrows'});
  addPanel('Messages', svg('svg', {class: 'chart', height},
      lifeline('Alice', '8%'), lifeline('Bob', '92%'), arrows));
  return (time) => {
    const sent = messages.filter((step) => step.time <= time).length;
    const first = Math.max(0, Math.min(sent - ARROWS_SHOWN + 1, messages.length - ARROWS_SHOWN));
    fill(arrows, messages.slice(first, first + ARROWS_SHOWN).map((step, row) => {
      const state = step.time === time ? 'now' : 'past';
      return arrowOf(step, row, step.time > time ? 'later' : state);
    }));
  };
}

/** Returns a function that shows a step's totals. */
function bitsTable({phases, baseline}, finalTotals) {
  const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
  const scale = Math.max(baseline, sum(finalTotals), 1);
  const row = (style, name, bits) => {
    const meter = html('div', {class: 'meter'});
    meter.style.width = bits > 0 ? `max(1px, ${100 * bits / scale}%)` : '0';
    return html('tr', {class: style}, html('th', {scope: 'row'}, name),
        html('td', {class: 'number'}, withCommas(bits)), html('td', {}, meter));
  };
  const table = html('table', {id: 'bits'});
  addPanel('Bits so far', table);
  return (totals) => fill(table, [
    ...phases.map((phase, i) => row('phase', phase, totals[i] || 0)),
    row('sum', 'in all', sum(totals)),
    row('baseline', 'sending the edges', baseline),
  ]);
}

function partiesView(run, graph) {
  for (const [owner, style, text] of [
    ['a', 'alice', 'Alice\'s edge'], ['b', 'bob', 'Bob\'s edge'], ['+', 'both', 'an edge of both'],
  ]) {
    const edges = graph.edges.filter((_, i) => run.model.owners[i] === owner);
    graph.addLayer(style, {width: graph.isCrowded ? 1.2 : 1.6}).draw(edges);
    if (edges.length > 0) GraphView.explainEdges(style, text);
  }
  const showMessages = sequenceDiagram(run.steps);
  const showBits = bitsTable(run.model, run.steps[run.steps.length - 1].totals);
  return {
    heading: 'Two parties',
    unit: 'message',
    show(step, time) {
      showMessages(time);
      showBits(step.totals);
    },
  };
}
