// A stream: the space over the passes, and the edges that are held.
/* global GraphView, BarChart, html, withCommas, counted, addPanel */
/* exported streamView */

function streamView(run, graph) {
  const {space, baseline} = run.model;
  graph.addLayer('plain-edges', {opacity: 0.55 * graph.opacity}).draw(graph.edges);
  const held = graph.addLayer('held', {width: 2, opacity: Math.min(1, 1.6 * graph.opacity)});
  GraphView.explainEdges('plain-edges', 'in the stream');
  GraphView.explainEdges('held', 'held in memory');

  // A failed run has no result, and so no entropy.
  const [name, value] = 'entropy_bits' in run.result ?
      ['the graph\'s entropy', Math.round(run.result.entropy_bits)] : ['the edge list', baseline];
  const chart = new BarChart(space, 'pass', {value, label: `${name}: ${withCommas(value)}`});
  const holding = html('p', {id: 'holding', class: 'remark'});
  addPanel('Space in each pass, in bits', chart.element, holding);
  return {
    heading: 'A stream',
    unit: 'pass',
    show(step, time) {
      chart.show(time);
      held.draw(step.held ? graph.edges.filter((_, i) => step.held.drawn[i] === '1') : []);
      holding.textContent = step.held ?
          `It holds ${withCommas(step.held.count)} of ${counted(run.graph.edgeCount, 'edge')}.` :
          'It has named no edges that it holds.';
    },
  };
}
