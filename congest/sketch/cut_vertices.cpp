#include "congest/sketch/cut_vertices.hpp"

#include "menger/error.hpp"

namespace menger::congest::sketch {
namespace {

[[noreturn]] void report_false_edge() {
  throw PeerError("a sketch showed an edge that does not exist; try another seed");
}

}  // namespace

std::vector<Interval> SketchSite::child_subtrees() const {
  std::vector<Interval> subtrees(tree.children.size());
  for (std::size_t child = 0; child < subtrees.size(); ++child) subtrees[child] = subtree_of(child);
  return subtrees;
}

std::size_t SketchSite::child_at(Port port) const {
  const Vertex child = places[port];
  if (child >= child_count() || child_ports[child] != port) report_false_edge();
  return child;
}

std::size_t SketchSite::child_towards(Vertex descendant) const {
  if (descendant == name() || !subtree().contains(descendant)) report_false_edge();
  return child_above(descendant);
}

Port SketchSite::port_across_to(Vertex far_end) const {
  const auto place = std::ranges::lower_bound(edges, far_end, {}, &CrossEdge::name);
  if (place == edges.end() || place->name != far_end) report_false_edge();
  return place->port;
}

std::vector<Sampler> SketchSite::family(Purpose purpose, Vertex units) const {
  std::vector<Sampler> samplers;
  samplers.reserve(units);
  for (Vertex index = 0; index < units; ++index) samplers.push_back(sampler(purpose, index));
  return samplers;
}

Task<SketchSite> learn_site(Node& node, const Tree& tree) {
  node.begin_phase("names");
  const Sizes sizes(node.vertex_count(), node.question().goal, node.question().error);
  SketchSite site{Site(node, tree), sizes};
  for (const CrossEdge& edge : site.edges)
    node.send(edge.port, Message(tree.number, node.id_bits()));
  for (CrossEdge& edge : site.edges) {
    Mail mail = co_await node.receive(edge.port);
    edge.name = mail.get32(node.id_bits());
  }
  std::ranges::sort(site.edges, {}, &CrossEdge::name);
  for (Vertex i = 0; i < site.edges.size(); ++i) site.places[site.edges[i].port] = i;
  co_return site;
}

Task<std::vector<Unit>> sum_subtrees(const SketchSite& site, const Sampler& sampler) {
  const Format format(site.node, site.sizes.cell_bits());
  std::vector<Unit> units;
  units.reserve(site.tree.children.size());
  for (const Tree::Child& child : site.tree.children) {
    Mail mail = co_await site.node.receive(child.port);
    units.push_back(decode<Unit>(format, mail));
  }
  if (site.tree.is_root()) co_return units;

  Unit sum;
  for (const Unit& unit : units) sum += unit;
  for (const CrossEdge& edge : site.edges) sampler.toggle(sum, site.name(), edge.name);
  site.node.send(site.tree.parent, encode(format, sum));
  co_return units;
}

Task<LocalBoruvka> search_without_self(const SketchSite& site) {
  site.node.begin_phase("cut-vertices");
  root_notes(site.node, site.tree)(
      "Has {} summed up the tree. With them each node runs Boruvka's algorithm on the tree without "
      "itself.",
      how_many(site.sizes.units, "sketch", "sketches"), cited("Parter and Petruschka, section 2"));
  LocalBoruvka boruvka(site.child_subtrees());
  for (Vertex index = 0; index < site.sizes.units; ++index) {
    const Sampler sampler = site.sampler(Purpose::cut_vertices, index);
    const std::vector<Unit> units = co_await sum_subtrees(site, sampler);
    boruvka.merge(sampler, units);
  }
  boruvka.require_finished();
  co_return boruvka;
}

}  // namespace menger::congest::sketch
