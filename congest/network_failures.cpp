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
    Port awaited;
    Port degree;
    /// The port to name: the one awaited, or else one whose neighbour has ended, or else the first.
    Port port = 0;
    Vertex neighbour = 0;
    bool has_neighbour_ended = false;
    /// One on which mail lies unread.
    Port unread = kNoPort;
  };
  std::vector<Waiter> waiters;
  for (const Node& node : nodes_) {
    if (!node.suspended_) continue;
    Waiter waiter{node.id_, quoted_text(meter_.name_of(node.phase_)), node.awaited_, node.degree_};
    for (Port port = node.degree_; port-- > 0;) {
      if (!nodes_[node.neighbours_[port]].suspended_) waiter.port = port;
      if (node.has_mail(port)) waiter.unread = port;
    }
    if (node.awaited_ < node.degree_) waiter.port = node.awaited_;
    if (node.degree_ > 0) {
      waiter.neighbour = node.neighbours_[waiter.port];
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
      if (waiter.awaited == kNoPort || waiter.degree == 0) {
        text += "waits for ever";
      } else {
        const bool awaits_one = waiter.awaited < waiter.degree || waiter.degree == 1;
        text +=
            fmt::format("waits for mail on {}port {}, from node {}{}",
                        awaits_one ? "" : "any port, such as ", waiter.port, name(waiter.neighbour),
                        waiter.has_neighbour_ended ? ", which has ended" : "");
      }
      if (waiter.unread != kNoPort)
        text += fmt::format(", and leaves mail unread on port {}", waiter.unread);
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
