// The hierarchy of k-components, to fold and unfold, with a search for a vertex. A component's
// element is made when its parent is first unfolded, so a large hierarchy opens at once.
/* global GraphView, byId, html, withCommas, counted, addPanel, scrollWithin */
/* exported componentsView */

const CHILDREN_AT_A_TIME = 100;
const MOST_NAMES_LISTED = 30;
const MOST_LEVELS_UNFOLDED = 4;
const MOST_HOMES_UNFOLDED = 20;

class Hierarchy {
  constructor({components, names}, onChoice) {
    this.names = names;
    this.onChoice = onChoice;
    this.top = {children: [], list: html('div', {id: 'tree'}), listed: 0};
    this.components = components.map((component) => ({...component, children: [], listed: 0}));
    for (const component of this.components) {
      component.around = component.parent === null ? this.top : this.components[component.parent];
      component.around.children.push(component);
    }
    this.listMore(this.top);
  }

  /** Lists the next children of a component, with a button if others remain. */
  listMore(component) {
    const next = component.children.slice(component.listed, component.listed + CHILDREN_AT_A_TIME);
    component.listed += next.length;
    if (component.more) component.more.remove();
    component.list.append(...next.map((child) => this.elementOf(child)));
    const rest = component.children.length - component.listed;
    if (rest === 0) return;
    component.more = html('button', {class: 'choice', type: 'button'}, `${withCommas(rest)} more`);
    component.more.addEventListener('click', () => this.listMore(component));
    component.list.append(component.more);
  }

  elementOf(component) {
    const {k, size, own, children} = component;
    const inside = children.length > 0 ? `, ${counted(children.length, 'component')} inside` : '';
    const summary =
        html('summary', {}, `k = ${k}, ${counted(size, 'vertex', 'vertices')}${inside}`);
    const names = own.slice(0, MOST_NAMES_LISTED).map((v) => this.names[v]).join(', ') +
        (own.length > MOST_NAMES_LISTED ? `, … (${withCommas(own.length)} in all)` : '');
    // Only a fork is indented, or a hundred nested levels would leave the page.
    component.list = html('div', children.length > 1 ? {class: 'fork'} : {});
    component.element = html('details', {}, summary,
        own.length > 0 &&
            html('p', {class: 'remark'}, children.length > 0 && 'At no higher level: ', names),
        component.list);
    summary.addEventListener('click', () => {
      if (component.listed === 0) this.listMore(component);
      this.onChoice(this.membersOf(component));
    });
    return component.element;
  }

  membersOf(component) {
    const members = new Set();
    const waiting = [component];
    while (waiting.length > 0) {
      const next = waiting.pop();
      for (const v of next.own) members.add(v);
      for (const child of next.children) waiting.push(child);
    }
    return members;
  }

  /** Unfolds a component and all around it, and returns them. */
  unfold(component) {
    const path = [];
    for (let next = component; next !== this.top; next = next.around) path.unshift(next);
    for (const next of path) {
      while (!next.element) this.listMore(next.around);
      if (next.listed === 0) this.listMore(next);
      next.element.open = true;
    }
    return path;
  }

  /** Unfolds and marks the components that hold a vertex. Returns the innermost, highest first. */
  reveal(v) {
    for (const old of this.top.list.querySelectorAll('.holds')) old.classList.remove('holds');
    const homes = this.components.filter(({own}) => own.includes(v)).sort((a, b) => b.k - a.k);
    for (const home of homes.slice(0, MOST_HOMES_UNFOLDED)) {
      for (const {element} of this.unfold(home)) element.classList.add('holds');
    }
    if (homes.length > 0) scrollWithin(this.top.list, homes[0].element.firstChild);
    return homes;
  }
}

/** The vertex of that name, or else the first whose name holds the text; -1 if there is none. */
function vertexMatching(names, text) {
  if (text === '') return -1;
  const exact = names.indexOf(text);
  if (exact >= 0) return exact;
  const part = text.toLowerCase();
  return names.findIndex((name) => name.toLowerCase().includes(part));
}

function homesInWords(name, homes) {
  if (homes.length === 0) return `${name} is in none of these components.`;
  const others = homes.length > 1 ? ` It joins ${withCommas(homes.length)} branches.` : '';
  return `${name} reaches k = ${homes[0].k}, among ${withCommas(homes[0].size)} vertices.${others}`;
}

function componentsView(run, graph) {
  const {names, drawn} = run.model;
  graph.addLayer('plain-edges').draw(graph.edges);
  GraphView.explainNodes('chosen', 'in the chosen component');
  GraphView.explainNodes('found', 'searched for');
  const choose = (members) =>
    graph.mark('chosen', drawn.flatMap((v, i) => (members.has(v) ? i : [])));
  const hierarchy = new Hierarchy(run.model, choose);

  const search = html('input', {
    'id': 'search', 'type': 'search', 'placeholder': 'Find a vertex', 'aria-label': 'Find a vertex',
  });
  search.addEventListener('input', () => {
    const v = vertexMatching(names, search.value);
    const homes = hierarchy.reveal(v);
    choose(homes.length > 0 ? hierarchy.membersOf(homes[0]) : new Set());
    graph.mark('found', [drawn.indexOf(v)]);
    const missing = search.value === '' ? '' : 'No vertex has such a name.';
    byId('found').textContent = v < 0 ? missing : homesInWords(names[v], homes);
  });
  addPanel('Hierarchy', search,
      html('p', {'id': 'found', 'class': 'remark', 'aria-live': 'polite'}), hierarchy.top.list);

  let largest = hierarchy.top.children[0];
  for (let level = 0; largest && level < MOST_LEVELS_UNFOLDED; ++level) {
    hierarchy.unfold(largest);
    largest = largest.children[0];
  }
  return {heading: 'k-components', show() {}};
}
