// A parallel machine: the clusters, and the batches of flows.
/* global GraphView, BarChart, html, withCommas, counted, addPanel */
/* exported parallelView */

function addClusters({clusters, clusterCount}, graph) {
  const buttons = clusters.map((cluster, i) => {
    const button = html('button', {'class': 'choice', 'type': 'button', 'aria-pressed': false},
        `${i + 1}: ${counted(cluster.size, 'vertex', 'vertices')}`);
    button.addEventListener('click', () => {
      const isChosen = button.getAttribute('aria-pressed') === 'false';
      for (const other of buttons) other.setAttribute('aria-pressed', isChosen && other === button);
      graph.mark('chosen', isChosen ? cluster.nodes : []);
    });
    return button;
  });
  const remark = clusterCount > clusters.length ?
      `These are the first of ${withCommas(clusterCount)}. Choose one to see it.` :
      'Choose one to see it.';
  addPanel('Clusters', html('div', {id: 'clusters', class: 'choices'}, ...buttons),
      html('p', {class: 'remark'}, clusterCount > 0 ? remark : 'This run makes none.'));
  if (clusterCount > 0) GraphView.explainNodes('chosen', 'in the chosen cluster');
}

function parallelView(run, graph) {
  graph.addLayer('plain-edges').draw(graph.edges);
  addClusters(run.model, graph);
  const charts = [];
  if (run.model.flows.count === 0) {
    addPanel('Batches of flows', html('p', {class: 'remark'}, 'This run needs no flow.'));
  } else {
    charts.push(new BarChart(run.model.flows, 'batch'), new BarChart(run.model.flowEdges, 'batch'));
    addPanel('Flows in each batch', charts[0].element);
    addPanel('Edges in those flows', charts[1].element);
  }
  return {
    heading: 'A parallel machine',
    unit: 'batch',
    show(step, time) {
      for (const chart of charts) chart.show(time);
    },
  };
}
