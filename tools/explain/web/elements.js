// Making elements. A user's text only ever becomes a text node, never markup.
/* exported byId, html, svg, fill, withCommas, counted, addPanel, scrollWithin */

function byId(id) {
  return document.getElementById(id);
}

/** Replaces an element's children. A string becomes text, and false is left out. */
function fill(element, children) {
  element.replaceChildren(...children.filter((child) => child !== false));
  return element;
}

function withAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

function html(tag, attributes, ...children) {
  return fill(withAttributes(document.createElement(tag), attributes), children);
}

function svg(tag, attributes, ...children) {
  const element = document.createElementNS(byId('graph').namespaceURI, tag);
  return fill(withAttributes(element, attributes), children);
}

function withCommas(number) {
  return String(number).replace(/\B(?=(\d{3})+$)/g, ',');
}

function counted(count, noun, plural = `${noun}s`) {
  return `${withCommas(count)} ${count === 1 ? noun : plural}`;
}

function addPanel(heading, ...children) {
  byId('panels').append(html('section', {}, html('h2', {}, heading), ...children));
}

/** Unlike scrollIntoView, this leaves the page, and a notebook around it, where they are. */
function scrollWithin(list, item) {
  list.scrollTop = item.offsetTop - (list.clientHeight - item.offsetHeight) / 2;
}
