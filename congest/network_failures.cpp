// The messages of a run that cannot go on.
#include <fmt/format.h>

#include "congest/network.hpp"
#include "congest/node_failure.hpp"
#include "core/text.hpp"

namespace menger::congest {

void Network::report_stuck() const {
  constexpr std::size_t kMostNamed = 4;
  struct Waiter {
    Vertex id;
    std::string phase;
    /// If it waits for one port: that port, the node behind it, and whether that one has ended.
    Port port = kNoPort;
    Vertex neighbour = 0;
    bool has_neighbour_ended = false;
    bool is_asleep = false;
  };
  std::vector<Waiter> waiters;
  for (const Node& node : nodes_) {
    if (!node.suspended_) continue;
    Waiter waiter{node.id_, quoted_text(meter_.name_of(node.phase_))};
    waiter.is_asleep = node.awaited_ == kNoPort;
    if (node.awaited_ < node.degree_) {
      waiter.port = node.awaited_;
      waiter.neighbour = node.neighbours_[node.awaited_];
      waiter.has_neighbour_ended = !nodes_[waiter.neighbour].suspended_;
    }
    waiters.push_back(std::move(waiter));
  }
  // Most nodes only wait for others that wait. The cause is near those whose neighbour has ended.
  std::ranges::stable_sort(waiters, std::greater(), &Waiter::has_neighbour_ended);
  if (waiters.size() > kMostNamed) waiters.erase(waiters.begin() + kMostNamed, waiters.end());

  const std::string head = fmt::format(
      "the program is stuck after round {}, in the phase {}: {} waiting, and no mail under way",
      last_activity_, waiters.front().phase, counted(running_, "node"));
  throw NodeFailure([head, waiters](const NodeFailure::Namer& name) {
    std::string text = head;
    for (const Waiter& waiter : waiters) {
      text += fmt::format("; node {} ", name(waiter.id));
      if (waiter.phase != waiters.front().phase) text += fmt::format("(phase {}) ", waiter.phase);
      if (waiter.port == kNoPort) {
        text += waiter.is_asleep ? "sleeps for ever" : "waits for mail on any port";
        continue;
      }
      text += fmt::format("waits for mail on port {}, from node {}{}", waiter.port,
                          name(waiter.neighbour),
                          waiter.has_neighbour_ended ? ", which has ended" : "");
    }
    return text;
  });
}

void Network::report_fault(const Node& node, const std::string& fault) {
  meter_.flush_trace(common_.round);
  const std::string when = fmt::format("after round {}, in the phase {}", common_.round,
                                       quoted_text(meter_.name_of(node.phase_)));
  const Vertex id = node.id_;
  const auto port =
      last_taken_ != nullptr ? static_cast<std::size_t>(last_taken_ - node.links_) : kNoPort;
  if (!was_misread_ || port >= node.degree_) {
    const std::string cause =
        was_misread_ ? "it read more or fewer bits than a message has" : fault;
    throw NodeFailure([=](const NodeFailure::Namer& name) {
      return fmt::format("node {}, {}: {}", name(id), when, cause);
    });
  }
  throw NodeFailure([=, sender = node.neighbours_[port],
                     bits = last_taken_bits_](const NodeFailure::Namer& name) {
    return fmt::format(
        "node {} read more or fewer bits than a message has, {}: the last that it took came on "
        "port {}, from node {}, and has {}",
        name(id), when, port, name(sender), counted(bits, "bit"));
  });
}

}  // namespace menger::congest
