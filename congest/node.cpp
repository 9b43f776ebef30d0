#include <fmt/format.h>

#include "congest/network.hpp"

namespace menger::congest {
namespace {

[[noreturn]] void refuse_port(Port port, Port degree) {
  throw PeerError(fmt::format("a node of degree {} used port {}", degree, port));
}

void check_port(Port port, Port degree) {
  if (port >= degree) refuse_port(port, degree);
}

/// Stands before each coroutine frame.
struct alignas(std::max_align_t) FrameHeader {
  ArenaAllocator<std::byte> allocator;
  std::size_t bytes;
};

void* allocate_frame(ArenaAllocator<std::byte> allocator, std::size_t bytes) {
  bytes += sizeof(FrameHeader);
  return new (allocator.allocate(bytes)) FrameHeader{allocator, bytes} + 1;
}

}  // namespace

void* detail::PromiseBase::operator new(std::size_t bytes, Node& node, Ignored, Ignored, Ignored,
                                        Ignored, Ignored, Ignored) {
  return allocate_frame(node.arena(), bytes);
}

void* detail::PromiseBase::operator new(std::size_t bytes) { return allocate_frame({}, bytes); }

void detail::PromiseBase::operator delete(void* frame) {
  FrameHeader* header = static_cast<FrameHeader*>(frame) - 1;
  auto [allocator, bytes] = *header;
  allocator.deallocate(reinterpret_cast<std::byte*>(header), bytes);
}

Arena& Node::arena() const { return network_->arenas_[id_ / Calendar::kBlockSize]; }

Port Node::port_of(Vertex neighbour) const {
  const Vertex* place = std::lower_bound(neighbours_, neighbours_ + degree_, neighbour);
  const auto port = static_cast<Port>(place - neighbours_);
  return port < degree_ && *place == neighbour ? port : kNoPort;
}

void Node::send(Port port, const Message& message) {
  check_port(port, degree_);
  if (message.size() == 0) throw PeerError("a node sent a message of no bits");
  detail::Link& link = links_[port];
  Meter& meter = network_->meter_;
  if (link.last_round <= round()) {
    link.last_round = round() + 1;
    link.last_bits = 0;
  }
  if (meter.is_tracing()) {
    meter.trace({link.last_round, id_, neighbours_[port], message.size()}, link.last_bits);
  }
  link.last_bits += message.size();
  if (link.last_bits > link_bits()) {
    const std::uint32_t more_rounds = (link.last_bits - 1) / link_bits();
    link.last_round += more_rounds;
    link.last_bits -= more_rounds * link_bits();
  }
  link.bits_sent += message.size();
  meter.count(phase_, message.size(), link.bits_sent, link.last_round);
  network_->calendar_.add(link.last_round, message, neighbours_[port], link.far_port);
}

std::uint64_t Node::backlog(Port port) const {
  check_port(port, degree_);
  const detail::Link& link = links_[port];
  if (link.last_round <= round()) return 0;
  return (link.last_round - round() - 1) * link_bits() + link.last_bits;
}

void Node::list_as_ready(Port port) {
  detail::Link& link = links_[port];
  if (std::exchange(link.is_listed, true)) return;
  link.next_ready = kNoPort;
  (first_ready_ == kNoPort ? first_ready_ : links_[last_ready_].next_ready) = port;
  last_ready_ = port;
}

bool Node::has_mail() {
  while (first_ready_ != kNoPort) {
    detail::Link& link = links_[first_ready_];
    if (link.first_letter != kNoLetter && !link.is_held) return true;
    link.is_listed = false;
    first_ready_ = link.next_ready;
  }
  return false;
}

bool Node::has_mail(Port port) const {
  check_port(port, degree_);
  return links_[port].first_letter != kNoLetter;
}

Mail Node::next_mail(Port port) {
  if (port == kAnyPort) port = first_ready_;
  return {port, network_->remove_letter(links_[port]), network_->was_misread_};
}

std::optional<Mail> Node::take() {
  if (!has_mail()) return std::nullopt;
  return take(first_ready_);
}

std::optional<Mail> Node::take(Port port) {
  if (!has_mail(port)) return std::nullopt;
  return std::optional<Mail>(std::in_place, port, network_->remove_letter(links_[port]),
                             network_->was_misread_);
}

void Node::hold(Port port) {
  check_port(port, degree_);
  links_[port].is_held = true;
}

void Node::release(Port port) {
  if (has_mail(port)) list_as_ready(port);
  links_[port].is_held = false;
}

Node::Receipt Node::receive(Port port) {
  check_port(port, degree_);
  return {*this, port};
}

bool Node::is_due(Port awaited, Round until) {
  if (round() >= until) return true;
  if (awaited == kAnyPort) return has_mail();
  return awaited != kNoPort && has_mail(awaited);
}

void Node::suspend(std::coroutine_handle<> frame, Port awaited, Round until) {
  suspended_ = frame;
  awaited_ = awaited;
  until_ = until;
  if (until != kNever && std::exchange(timer_, until) != until) {
    network_->calendar_.add(until, {}, id_, kNoPort);
  }
}

void Node::begin_phase(std::string_view name) {
  phase_ = network_->meter_.phase_named(name);
  network_->meter_.begin_phase(phase_, ++phases_begun_, round());
}

Output& Node::output() { return network_->outputs_[id_]; }

}  // namespace menger::congest
