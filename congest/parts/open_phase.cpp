// The barrier works in waves. A node reports to its parent once it is done, its messages have
// arrived and its children have reported. If nobody sent anything between two reports, then nothing
// was under way when the root asked for the second, and nothing will be sent again.
#include "menger/congest/open_phase.hpp"

#include "menger/congest/post.hpp"

namespace menger::congest {
namespace {

/// The tag, and one bit: upwards "something was sent", and downwards "the end" or "report again".
constexpr unsigned kBarrierBits = 2;
Message barrier_message(bool bit) { return Message().put_bit(true).put_bit(bit); }

}  // namespace

OpenPhase::OpenPhase(Node& node, const Tree& tree, Ending ending, Round deadline)
    : node_(node), tree_(tree), ending_(ending), deadline_(deadline), queues_(node.degree()) {}

void OpenPhase::send(Port port, const Message& message, std::uint64_t rank) {
  std::vector<Queued>& queue = queues_.at(port);
  if (queue.empty()) busy_ports_.push_back(port);
  queue.push_back({rank, serial_++, Message().put_bit(false).append(message)});
  std::push_heap(queue.begin(), queue.end(), std::greater<>());
  has_sent_ = true;
}

/// Nothing may be partly across at the deadline, so such a message is not begun.
bool OpenPhase::transmit(Port port, const Message& message) {
  const Round arrival = node_.round() + node_.rounds_for(node_.backlog(port) + message.size());
  if (arrival > deadline_) return false;
  node_.send(port, message);
  drained_ = std::max(drained_, arrival);
  return true;
}

/// Returns the next time at which a link with a queue has room.
Round OpenPhase::serve_queues() {
  Round next = kNever;
  std::erase_if(busy_ports_, [&](Port port) {
    std::vector<Queued>& queue = queues_[port];
    while (!queue.empty() && node_.backlog(port) < node_.link_bits()) {
      if (!transmit(port, queue.front().message)) return false;
      std::pop_heap(queue.begin(), queue.end(), std::greater<>());
      queue.pop_back();
    }
    if (queue.empty()) return true;
    next = std::min(next, node_.round() + node_.backlog(port) / node_.link_bits());
    return false;
  });
  return next;
}

Node::Pause OpenPhase::wait(bool is_done, Round until) {
  until = std::min(until, serve_queues());
  while (owes_report_ && is_done && busy_ports_.empty() &&
         children_reported_ == tree_.children.size()) {
    if (ending_ == Ending::silence && node_.round() < drained_) {
      until = std::min(until, drained_);
      break;
    }
    report();
  }
  return node_.wait(std::min({until, end_, deadline_}));
}

void OpenPhase::report() {
  owes_report_ = false;
  children_reported_ = 0;
  const bool has_sent = std::exchange(has_sent_, false);
  if (tree_.is_root()) return pass_down(ending_ == Ending::all_done || !has_sent);
  transmit(tree_.parent, barrier_message(has_sent));
}

void OpenPhase::pass_down(bool is_end) {
  for (const Tree::Child& child : tree_.children) transmit(child.port, barrier_message(is_end));
  owes_report_ = !is_end;
  if (is_end) end_ = node_.round() + (tree_.height - tree_.depth) * node_.rounds_for(kBarrierBits);
}

std::optional<Mail> OpenPhase::take() {
  while (std::optional<Mail> mail = node_.take()) {
    if (!mail->get_bit()) return mail;
    const bool bit = mail->get_bit();
    if (mail->port() == tree_.parent) {
      pass_down(bit);
    } else {
      ++children_reported_;
      has_sent_ = has_sent_ || bit;
    }
  }
  return std::nullopt;
}

Task<> detail::read_until_silence(OpenPhase& phase, std::function<void(Mail&)> read) {
  while (!phase.is_over()) {
    co_await phase.wait(true);
    while (std::optional<Mail> mail = phase.take()) read(*mail);
  }
}

}  // namespace menger::congest
