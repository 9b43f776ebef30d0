#include "congest/gather/steps.hpp"

namespace menger::congest {
namespace {

/// Longer packets would save little on headers, and each hop waits for a whole one.
constexpr std::size_t kFullPacket = 16;  // `tuning-rounds`
constexpr unsigned kPacketCountOrder = 1;

/// The parameter of the Rice code for `gaps` that share `span`. A full packet states its own.
unsigned rice_order(Vertex span, std::size_t gaps) { return bits_for(span / gaps) - 1; }

Message packet_of(const Node& node, std::span<const Vertex> part) {
  Message packet;
  packet.put_bit(true).put(node.id(), node.id_bits()).put_number(part.size(), kPacketCountOrder);
  if (part.empty()) return packet;
  packet.put(part.front(), node.id_bits());
  unsigned order = rice_order(node.vertex_count() - part.front(), part.size());
  if (part.size() == kFullPacket) {
    order = rice_order(part.back() - part.front(), part.size());
    packet.put(order, bits_for(node.id_bits()));
  }
  for (std::size_t i = 1; i < part.size(); ++i) {
    const Vertex gap = part[i] - part[i - 1] - 1;
    packet.put(0, gap >> order).put_bit(true).put(gap % (1U << order), order);
  }
  return packet;
}

}  // namespace

std::vector<Message> packets_of(const Node& node, std::span<const Vertex> neighbours) {
  std::vector<Message> packets;
  for (std::size_t i = 0; i < neighbours.size(); i += kFullPacket) {
    packets.push_back(
        packet_of(node, neighbours.subspan(i, std::min(kFullPacket, neighbours.size() - i))));
  }
  if (packets.empty() && node.question().goal == Goal::matching) {
    packets.push_back(packet_of(node, {}));
  }
  return packets;
}

Vertex read_packet(const Node& node, Mail& mail, std::vector<Vertex>& neighbours) {
  const Vertex owner = mail.get32(node.id_bits());
  const std::uint64_t count = mail.get_number(kPacketCountOrder);
  neighbours.clear();
  if (count == 0) return owner;
  neighbours.push_back(mail.get32(node.id_bits()));
  const unsigned order = count == kFullPacket
                             ? mail.get32(bits_for(node.id_bits()))
                             : rice_order(node.vertex_count() - neighbours.front(), count);
  while (neighbours.size() < count) {
    Vertex high = 0;
    while (!mail.get_bit()) ++high;
    neighbours.push_back(neighbours.back() + 1 + (high << order | mail.get32(order)));
  }
  return owner;
}

}  // namespace menger::congest
