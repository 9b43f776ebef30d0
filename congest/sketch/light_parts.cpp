#include "congest/sketch/light_parts.hpp"

#include <set>

namespace menger::congest::sketch {

Task<> LightParts::announce(const std::vector<std::pair<std::size_t, Membership>>& by_child) {
  const Tree& tree = site_.tree;
  auto post = site_.post<Membership>();
  const auto send = [&](Port port, const Membership& news) {
    post.send(port, news, rank_of_pair(site_, news.owner, news.mate.first));
  };
  for (const auto& entry : by_child) send(tree.children[entry.first].port, entry.second);

  const auto read = [&](Port port, const Membership& news) {
    if (port != tree.parent) {
      far_parts_[{news.mate.first, news.owner}][port] = news.part;
      return;
    }
    own_parts_[{news.owner, news.mate.first}] = news.part;
    for (const std::size_t child : block_.inner_children) send(tree.children[child].port, news);
    for (const CrossEdge& edge : site_.edges) {
      if (edge.name != news.mate.first && news.mate.contains(edge.name)) send(edge.port, news);
    }
  };
  co_await post.deliver(read);
}

Task<std::vector<Route>> LightParts::find_bridges() {
  auto post = site_.post<Route>();
  std::set<Pair> offered;
  const auto offer = [&](const Route& route) {
    if (!offered.emplace(route.from, route.to).second) return;
    post.send(site_.tree.parent, route, rank_of_pair(site_, route.from, route.to));
  };
  for (const auto& [pair, part] : own_parts_) {
    if (pair.first > pair.second) continue;
    const std::map<Port, Vertex>& theirs = far_parts_[pair];
    for (const CrossEdge& edge : site_.edges) {
      const auto far = theirs.find(edge.port);
      if (far == theirs.end() || far->second != part) continue;
      offer({pair.first, site_.name(), edge.name, pair.second});
    }
  }

  std::vector<Route> bridges;
  const auto read = [&](Port /*port*/, const Route& route) {
    if (route.from == site_.name()) {
      bridges.push_back(route);
    } else {
      offer(route);
    }
  };
  co_await post.deliver(read);
  co_return bridges;
}

Task<std::vector<Inquiry>> LightParts::ask(const std::vector<Inquiry>& inquiries) {
  auto post = site_.post<Inquiry>();
  const auto forward = [&](const Inquiry& inquiry) {
    const Route& route = inquiry.route;
    const Port port = inquiry.answer ? site_.tree.parent : site_.port_towards(route.near);
    post.send(port, inquiry, rank_of_pair(site_, route.from, route.to));
  };
  for (const Inquiry& inquiry : inquiries) forward(inquiry);

  std::vector<Inquiry> answered;
  const auto read = [&](Port /*port*/, Inquiry& inquiry) {
    const Route& route = inquiry.route;
    if (route.near == site_.name()) {
      const std::map<Port, Vertex>& theirs = far_parts_[{route.from, route.to}];
      const auto far = theirs.find(site_.port_across_to(route.far));
      inquiry.answer = far == theirs.end() ? kSourcePart : far->second;
    }
    if (route.from == site_.name()) {
      answered.push_back(inquiry);
    } else {
      forward(inquiry);
    }
  };
  co_await post.deliver(read);
  co_return answered;
}

}  // namespace menger::congest::sketch
