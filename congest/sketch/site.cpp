#include "congest/sketch/site.hpp"

#include "menger/error.hpp"

namespace menger::congest::sketch {
namespace {

[[noreturn]] void report_false_edge() {
  throw PeerError("a sketch showed an edge that does not exist; try another seed");
}

}  // namespace

std::vector<Interval> Site::child_subtrees() const {
  std::vector<Interval> subtrees(tree.children.size());
  for (std::size_t child = 0; child < subtrees.size(); ++child) subtrees[child] = subtree_of(child);
  return subtrees;
}

std::size_t Site::child_at(Port port) const {
  const auto place = std::ranges::lower_bound(tree.children, port, {}, &Tree::Child::port);
  if (place == tree.children.end() || place->port != port) report_false_edge();
  return static_cast<std::size_t>(place - tree.children.begin());
}

std::size_t Site::child_towards(Vertex descendant) const {
  if (descendant == name() || !subtree().contains(descendant)) report_false_edge();
  const auto after = std::ranges::upper_bound(tree.children, descendant, {}, &Tree::Child::number);
  return static_cast<std::size_t>(after - tree.children.begin()) - 1;
}

Port Site::port_across_to(Vertex far_end) const {
  const auto place = std::ranges::lower_bound(edges, far_end, {}, &CrossEdge::name);
  if (place == edges.end() || place->name != far_end) report_false_edge();
  return place->port;
}

std::vector<Sampler> Site::family(Purpose purpose, Vertex units) const {
  std::vector<Sampler> samplers;
  samplers.reserve(units);
  for (Vertex index = 0; index < units; ++index) samplers.push_back(sampler(purpose, index));
  return samplers;
}

Task<Site> learn_site(Node& node, const Tree& tree) {
  node.begin_phase("names");
  const Sizes sizes(node.vertex_count(), node.question().goal, node.question().error);
  std::vector<CrossEdge> edges;
  for (Port port = 0; port < node.degree(); ++port) {
    if (port == tree.parent) continue;
    if (std::ranges::binary_search(tree.children, port, {}, &Tree::Child::port)) continue;
    node.send(port, Message(tree.number, node.id_bits()));
    edges.push_back({port, 0});
  }
  for (CrossEdge& edge : edges) {
    Mail mail = co_await node.receive(edge.port);
    edge.name = mail.get32(node.id_bits());
  }
  std::ranges::sort(edges, {}, &CrossEdge::name);
  Site site{node, tree, sizes, std::move(edges)};
  co_return site;
}

Task<std::vector<Unit>> sum_subtrees(const Site& site, const Sampler& sampler) {
  std::vector<Unit> units;
  units.reserve(site.tree.children.size());
  for (const Tree::Child& child : site.tree.children) {
    Mail mail = co_await site.node.receive(child.port);
    units.push_back(Unit::read(mail, site.sizes));
  }
  if (site.tree.is_root()) co_return units;

  Unit sum;
  for (const Unit& unit : units) sum += unit;
  for (const CrossEdge& edge : site.edges) sampler.toggle(sum, site.name(), edge.name);
  Message message;
  sum.write(message, site.sizes);
  site.node.send(site.tree.parent, message);
  co_return units;
}

Task<LocalBoruvka> search_without_self(const Site& site) {
  site.node.begin_phase("cut-vertices");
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
