// CONGEST: the tree, each link's load round by round, and the busiest link.
/* global GraphView, BarChart, html, withCommas, counted, addPanel */
/* exported networkView */

const LOAD_WIDTHS = [3, 5, 7, 9];

function linkInWords(link) {
  return `${link.from} → ${link.to}, with ${counted(link.bits, 'bit')}`;
}

/** Returns a function that draws a period's loads, in widths up to that of the greatest load. */
function loadLayers(periods, graph) {
  const scale = graph.isCrowded ? 0.5 : 1;
  const layers = LOAD_WIDTHS.map((width) =>
    graph.addLayer('load', {width: scale * width, opacity: Math.min(0.9, 2 * graph.opacity)}));
  const greatest = Math.max(1, ...periods.map(({busiest}) => (busiest ? busiest.bits : 0)));
  return (loads) => {
    const byWidth = layers.map(() => []);
    for (let i = 0; i < loads.length; i += 2) {
      byWidth[Math.ceil(layers.length * loads[i + 1] / greatest) - 1].push(graph.edges[loads[i]]);
    }
    layers.forEach((layer, i) => layer.draw(byWidth[i]));
  };
}

function networkView(run, graph) {
  const {periods, roundsAPeriod, tree, busiest} = run.model;
  const rounds = run.steps[run.steps.length - 1].time;
  graph.addLayer('plain-edges', {opacity: 0.55 * graph.opacity}).draw(graph.edges);
  if (busiest && busiest.edge !== null) {
    graph.addLayer('busiest', {width: 14, opacity: 0.7}).draw([graph.edges[busiest.edge]]);
  }
  const drawLoads = loadLayers(periods, graph);
  const treeLayer = graph.addLayer('tree', {width: graph.isCrowded ? 1.2 : 2, opacity: 1});
  GraphView.explainEdges('tree', 'tree edge');
  GraphView.explainEdges('load', 'load: wider is more bits');
  GraphView.explainEdges('busiest', 'the run\'s busiest link');

  const chart = new BarChart(
      {bars: periods.map((period) => period.bits), width: roundsAPeriod, count: rounds}, 'round');
  const now = html('p', {id: 'load-now', class: 'remark'});
  addPanel(`Bits on all links, in each ${roundsAPeriod > 1 ? `${roundsAPeriod} rounds` : 'round'}`,
      chart.element, now,
      html('p', {id: 'busiest', class: 'remark'},
          busiest ? `The run's busiest link is ${linkInWords(busiest)}.` : 'No link is used.'));

  const periodInWords = (index) => {
    const first = index * roundsAPeriod + 1;
    const last = Math.min(first + roundsAPeriod - 1, rounds);
    const when = first === last ?
        `round ${withCommas(first)}` : `rounds ${withCommas(first)} to ${withCommas(last)}`;
    const period = periods[index];
    if (!period.busiest) return `In ${when} all links are idle.`;
    return `In ${when}, ${counted(period.bits, 'bit')} on ${counted(period.links, 'link')}. ` +
        `The busiest is ${linkInWords(period.busiest)}.`;
  };
  return {
    heading: 'A CONGEST network',
    unit: 'round',
    times: periods.map((_, i) => Math.min((i + 1) * roundsAPeriod, rounds)),
    describe: (time) => periodInWords(chart.barAt(time)),
    show(step, time) {
      const index = chart.barAt(time);
      chart.show(time);
      drawLoads(index < 0 ? [] : periods[index].loads);
      treeLayer.draw(tree.filter(([, round]) => round <= time).map(([edge]) => graph.edges[edge]));
      now.textContent = index < 0 ? 'No round has passed.' : periodInWords(index);
    },
  };
}
