// Shows the run that page.cpp wrote. A model's view has a `heading` and `show(step, time)`, and may
// have a `unit` of time, and `times` at which the slider also stops, with `describe(time)`.
/* global GraphView, byId, html, fill, withCommas, scrollWithin */
/* global partiesView, streamView, networkView, parallelView, componentsView */
/* exported showRun */

const STEP_MILLISECONDS = 1400;
const ROUND_MILLISECONDS = 200;

const FACTS = {
  problem: 'problem',
  protocol: 'protocol',
  algorithm: 'algorithm',
  connectivity: 'connectivity',
  value: 'value',
  expected: 'expected',
  bits: 'bits',
  rounds: 'rounds',
  messages: 'messages',
  passes: 'passes',
  peak_space_bits: 'bits of space',
  flow_calls: 'flows',
  batches: 'batches',
  work: 'work',
  seed: 'seed',
  failure: 'failed',
};

function showHeader(run, view) {
  document.title = `${view.heading}: ${run.title}`;
  byId('title').textContent = document.title;
  const facts = [['vertices', run.graph.vertexCount], ['edges', run.graph.edgeCount]];
  for (const [field, label] of Object.entries(FACTS)) {
    if (field in run.result && run.result[field] !== null) facts.push([label, run.result[field]]);
  }
  fill(byId('facts'), facts.map(([label, value]) => html('div', {}, html('dt', {}, label),
      html('dd', {}, Number.isInteger(value) ? withCommas(value) : String(value)))));
}

function wordsOf(step) {
  return [html('b', {class: 'who'}, step.who), html('span', {class: 'text'}, step.text),
    step.citation !== '' && html('cite', {}, step.citation)];
}

/** The slider's stops: every step, and after each the model's times up to the next. */
function stopsOf(steps, times) {
  const stops = [];
  let next = 0;
  steps.forEach((step, index) => {
    for (; next < times.length && times[next] <= step.time; ++next) {
      if (times[next] === step.time) continue;
      stops.push({index: Math.max(index - 1, 0), time: times[next], isBetween: true});
    }
    stops.push({index, time: step.time, isBetween: false});
  });
  return stops;
}

class Player {
  constructor(steps, view, graph) {
    Object.assign(this, {steps, view, graph, place: 0, timer: null});
    this.stops = stopsOf(steps, view.times || []);
    this.items = steps.map((step, index) => {
      const item = html('li', {class: step.type}, ...wordsOf(step));
      item.addEventListener('click', () => this.jumpTo(this.placeOf(index)));
      return item;
    });
    fill(byId('steps'), this.items);
    byId('slider').max = this.stops.length - 1;
    byId('slider').addEventListener('input', () => this.jumpTo(Number(byId('slider').value)));
    byId('back').addEventListener('click', () => this.jumpTo(this.place - 1));
    byId('next').addEventListener('click', () => this.jumpTo(this.place + 1));
    byId('play').addEventListener('click', () => this.playOrPause());
    document.addEventListener('keydown', (event) => this.takeKey(event));
  }

  placeOf(index) {
    return this.stops.findIndex((stop) => stop.index === index && !stop.isBetween);
  }

  takeKey(event) {
    if (event.target.type === 'search' || event.altKey || event.ctrlKey || event.metaKey) return;
    const places = {
      ArrowLeft: this.place - 1, ArrowRight: this.place + 1, Home: 0, End: this.stops.length - 1,
    };
    if (event.key in places) {
      this.jumpTo(places[event.key]);
    } else if (event.key === ' ' && !event.target.matches('button, summary')) {
      this.playOrPause();
    } else {
      return;
    }
    event.preventDefault();
  }

  jumpTo(place) {
    this.pause();
    this.show(Math.max(0, Math.min(place, this.stops.length - 1)));
  }

  pause() {
    clearTimeout(this.timer);
    this.timer = null;
    byId('play').textContent = 'Play';
  }

  playOrPause() {
    if (this.timer !== null) {
      this.pause();
      return;
    }
    byId('play').textContent = 'Pause';
    this.playFrom((this.place + 1) % this.stops.length);
  }

  playFrom(place) {
    this.show(place);
    const wait = this.stops[place].isBetween ? ROUND_MILLISECONDS : STEP_MILLISECONDS;
    this.timer = setTimeout(() => this.playFrom(place + 1), wait);
    if (place === this.stops.length - 1) this.pause();
  }

  show(place) {
    this.place = place;
    const {index, time, isBetween} = this.stops[place];
    const step = this.steps[index];
    this.graph.show(isBetween ? {cut: step.cut, nodes: [], edges: []} : step);
    this.view.show(step, time);
    fill(byId('current'), isBetween ? [this.view.describe(time)] : wordsOf(step));
    byId('current').className = step.type;
    byId('slider').value = place;
    byId('place').textContent = `step ${index + 1} of ${this.steps.length}` +
        (this.view.unit && time > 0 ? `, ${this.view.unit} ${withCommas(time)}` : '');
    for (const item of this.items) item.removeAttribute('aria-current');
    this.items[index].setAttribute('aria-current', 'step');
    scrollWithin(byId('steps'), this.items[index]);
  }
}

function showRun(run) {
  const views = {
    run: partiesView,
    stream: streamView,
    congest: networkView,
    parallel: parallelView,
    components: componentsView,
  };
  // The best cut and the held edges are stored only where they change.
  run.steps.forEach((step, i) => {
    if (i === 0) return;
    step.cut = step.cut || run.steps[i - 1].cut;
    step.held = step.held || run.steps[i - 1].held;
  });
  const graph = new GraphView(run.graph);
  GraphView.explainNodes('marked', 'this step');
  if (run.steps.some((step) => step.cut)) {
    GraphView.explainNodes('cut', 'best cut so far');
    GraphView.explainNodes('side', 'its side');
  }
  const view = views[run.kind](run, graph);
  showHeader(run, view);
  const player = new Player(run.steps, view, graph);

  // An address that ends in #12 opens at step 12, and a failed run opens at its failure.
  const asked = player.placeOf(Number(window.location.hash.slice(1)) - 1);
  graph.place();
  player.show(asked >= 0 ? asked : ('failure' in run.result ? player.stops.length - 1 : 0));
}
