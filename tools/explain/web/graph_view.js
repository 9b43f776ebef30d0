// The drawing. Edges of one style are a single path, so thousands of them redraw at once.
/* global byId, html, svg, fill, withCommas, counted */
/* exported GraphView */

const MOST_LABELS = 70;
const MOST_MARKED_LABELS = 14;
const LONGEST_LABEL = 14;

function pairsOf(ends) {
  return Array.from({length: ends.length / 2}, (_, i) => [ends[2 * i], ends[2 * i + 1]]);
}

function shortened(name) {
  const characters = [...name];
  if (characters.length <= LONGEST_LABEL) return name;
  return `${characters.slice(0, LONGEST_LABEL - 1).join('')}…`;
}

class GraphView {
  constructor(graph) {
    this.nodes = graph.nodes;
    this.edges = pairsOf(graph.edges);
    this.isCrowded = this.nodes.length > MOST_LABELS;
    this.radius = this.isCrowded ? 5 : 11;
    // Edges fade as they multiply.
    this.opacity = Math.min(0.85, Math.max(0.16, 11 / Math.sqrt(this.edges.length + 1)));
    this.layers = [];
    this.paths = svg('g', {});
    this.marks = svg('g', {});
    this.shapes = this.nodes.map((node) => this.shapeOf(node));
    fill(byId('graph'), [this.paths, this.marks, ...this.shapes]);
    byId('graph').classList.toggle('crowded', this.isCrowded);

    this.addLayer('box-edges', {opacity: 0.6}).draw(pairsOf(graph.boxEdges));
    this.glow = this.addLayer('glow', {width: 6, opacity: 0.8, parent: this.marks});
    this.marked = this.addLayer('marked-edges', {width: 1.2, opacity: 0.9, parent: this.marks});
    window.addEventListener('resize', () => this.place());

    const drawn = this.nodes.filter((node) => !node.more).length;
    if (drawn === graph.vertexCount) return;
    byId('left-out').textContent =
        `Drawn are ${withCommas(drawn)} of ${counted(graph.vertexCount, 'vertex', 'vertices')} ` +
        `and ${withCommas(this.edges.length)} of ${counted(graph.edgeCount, 'edge')}. ` +
        'Boxes stand for the other vertices, and are marked if any of those is.';
  }

  shapeOf(node) {
    const label = node.more ? `${withCommas(node.more)} more` : shortened(node.name);
    const [width, height] = node.more ? [3.5 * label.length + 6, 11] : [this.radius, this.radius];
    const rectangle = (name, margin) => svg('rect', {
      'class': name,
      'x': -width - margin,
      'y': -height - margin,
      'width': 2 * (width + margin),
      'height': 2 * (height + margin),
      'rx': node.more ? 4 : this.radius + margin,
    });
    const isBeside = !node.more && (this.isCrowded || label.length > 3);
    return svg('g', {class: node.more ? 'node box' : 'node'},
        svg('title', {}, node.more ? label : node.name),
        rectangle('halo', 4),
        rectangle('shape', 0),
        svg('text', {y: isBeside ? this.radius + 8 : 0}, label));
  }

  /** Fits Graphviz's layout to the room that there is, in pixels, so that text keeps its size. */
  place() {
    const room = byId('graph').getBoundingClientRect();
    const along = (axis, length, margin) => {
      const values = this.nodes.map((node) => node[axis]);
      const least = Math.min(...values);
      const span = Math.max(...values) - least;
      const share = (value) => (span === 0 ? 0.5 : (value - least) / span);
      return values.map((value) => Math.round(margin + share(value) * (length - 2 * margin)));
    };
    this.xs = along('x', room.width, 48);
    this.ys = along('y', room.height, 28);
    this.shapes.forEach((shape, i) => {
      shape.setAttribute('transform', `translate(${this.xs[i]} ${this.ys[i]})`);
    });
    for (const layer of this.layers) layer.draw(layer.pairs);
  }

  /** A path whose `draw` takes pairs of nodes. Later layers lie on top. */
  addLayer(style, {width = 1.2, opacity = this.opacity, parent = this.paths} = {}) {
    const path = svg('path', {'class': style, 'stroke-width': width, 'stroke-opacity': opacity});
    parent.append(path);
    const layer = {
      pairs: [],
      draw: (pairs) => {
        layer.pairs = pairs;
        if (!this.xs) return;
        const point = (node) => `${this.xs[node]} ${this.ys[node]}`;
        path.setAttribute('d', pairs.map(([u, v]) => `M${point(u)}L${point(v)}`).join(''));
      },
    };
    this.layers.push(layer);
    return layer;
  }

  /** Gives the class `style` to just these nodes. */
  mark(style, nodes) {
    const members = new Set(nodes);
    this.shapes.forEach((shape, i) => shape.classList.toggle(style, members.has(i)));
  }

  show(step) {
    const cut = step.cut || {separator: [], side: []};
    this.mark('marked', step.nodes);
    this.mark('cut', cut.separator);
    this.mark('side', cut.side);
    this.mark('labelled', [step.nodes, cut.separator]
        .filter((nodes) => nodes.length <= MOST_MARKED_LABELS).flat());
    // A vertex of the cut is a square.
    this.shapes.forEach((shape, i) => {
      if (this.nodes[i].more) return;
      const isSquare = shape.classList.contains('cut');
      shape.querySelector('.shape').setAttribute('rx', isSquare ? 1 : this.radius);
    });
    this.glow.draw(pairsOf(step.edges));
    this.marked.draw(pairsOf(step.edges));
  }

  static explainEdges(style, text) {
    const sample = svg('line', {class: style, x1: 0, y1: 10, x2: 20, y2: 10});
    byId('legend').append(html('li', {}, svg('svg', {}, sample), text));
  }

  static explainNodes(style, text) {
    const rx = style === 'cut' ? 1 : 6;
    const sample = svg('g', {class: `node ${style}`},
        svg('circle', {class: 'halo', cx: 10, cy: 10, r: 9}),
        svg('rect', {class: 'shape', x: 4, y: 4, width: 12, height: 12, rx}));
    byId('legend').append(html('li', {}, svg('svg', {}, sample), text));
  }
}
