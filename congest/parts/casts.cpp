#include "congest/parts/collectives.hpp"
#include "menger/error.hpp"

namespace menger::congest {
namespace {

std::uint64_t folded(Field field, std::uint64_t a, std::uint64_t b) {
  switch (field.fold) {
    case Fold::sum:
      return (a + b) & ~std::uint64_t{0} >> (64 - field.bits);
    case Fold::min:
      return std::min(a, b);
    case Fold::max:
      return std::max(a, b);
    case Fold::bit_or:
      return a | b;
    case Fold::bit_xor:
      break;
  }
  return a ^ b;
}

/// The fields from `first` to the result make one message: a round's worth, or else one field.
std::size_t end_of_batch(const Node& node, std::span<const Field> fields, std::size_t first) {
  std::size_t end = first + 1;
  for (std::uint64_t bits = fields[first].bits; end < fields.size(); ++end) {
    bits += fields[end].bits;
    if (bits > node.link_bits()) break;
  }
  return end;
}

/// Passes the root's message down in pieces of one round each, so that every hop takes a round.
/// Returns when this node has the last piece.
Task<Message> relay_down(Node& node, const Tree& tree, Message message, std::uint64_t bits) {
  if (!tree.is_root()) message = Message();
  for (std::uint64_t done = 0; done < bits; done += node.link_bits()) {
    const std::uint64_t end = std::min(bits, done + node.link_bits());
    Message piece;
    if (tree.is_root()) {
      if (message.size() != bits) throw PeerError("a broadcast is not of the size that it states");
      if (done > 0) co_await node.sleep_until(node.round() + 1);
      for (std::uint64_t at = done; at < end; at += 64) {
        const auto width = static_cast<unsigned>(std::min<std::uint64_t>(64, end - at));
        piece.put(message.at(static_cast<std::uint32_t>(at), width), width);
      }
    } else {
      Mail mail = co_await node.receive(tree.parent);
      piece = mail.get_message(end - done);
      message.append(piece);
    }
    for (const Tree::Child& child : tree.children) node.send(child.port, piece);
  }
  co_return message;
}

Node::Pause until_the_deepest_have_it(Node& node, const Tree& tree) {
  return node.sleep_until(node.round() + tree.height - tree.depth);
}

}  // namespace

Task<Numbers> convergecast(Node& node, const Tree& tree, Numbers own,
                           std::span<const Field> fields) {
  for (std::size_t first = 0; first < fields.size();) {
    const std::size_t end = end_of_batch(node, fields, first);
    for (const Tree::Child& child : tree.children) {
      Mail mail = co_await node.receive(child.port);
      for (std::size_t i = first; i < end; ++i) {
        own[i] = folded(fields[i], own[i], mail.get(fields[i].bits));
      }
    }
    Message batch;
    for (; first < end; ++first) batch.put(own[first], fields[first].bits);
    if (!tree.is_root()) node.send(tree.parent, batch);
  }
  co_return own;
}

Task<std::uint64_t> convergecast(Node& node, const Tree& tree, std::uint64_t own, Field field) {
  for (const Tree::Child& child : tree.children) {
    Mail mail = co_await node.receive(child.port);
    own = folded(field, own, mail.get(field.bits));
  }
  if (!tree.is_root()) node.send(tree.parent, Message(own, field.bits));
  co_return own;
}

Task<Message> broadcast(Node& node, const Tree& tree, Message message, std::uint64_t bits) {
  if (bits == 0) throw PeerError("a node broadcast a message of no bits");
  message = co_await relay_down(node, tree, std::move(message), bits);
  co_await until_the_deepest_have_it(node, tree);
  co_return message;
}

Task<std::uint64_t> broadcast(Node& node, const Tree& tree, std::uint64_t value, unsigned bits) {
  Message message(tree.is_root() ? value : 0, bits);
  message = co_await broadcast(node, tree, std::move(message), bits);
  co_return message.at(0, bits);
}

Task<Numbers> combine(Node& node, const Tree& tree, Numbers own, std::span<const Field> fields) {
  own = co_await convergecast(node, tree, std::move(own), fields);
  Message totals;
  for (std::size_t i = 0; i < fields.size(); ++i) totals.put(own[i], fields[i].bits);
  const std::uint32_t bits = totals.size();
  totals = co_await broadcast(node, tree, std::move(totals), bits);
  std::uint32_t position = 0;
  for (std::size_t i = 0; i < fields.size(); position += fields[i++].bits) {
    own[i] = totals.at(position, fields[i].bits);
  }
  co_return own;
}

Task<std::uint64_t> combine(Node& node, const Tree& tree, std::uint64_t own, Field field) {
  own = co_await convergecast(node, tree, own, field);
  co_return co_await broadcast(node, tree, own, field.bits);
}

Task<bool> at_any_node(Node& node, const Tree& tree, bool holds) {
  constexpr Field kAny{1, Fold::bit_or};
  std::uint64_t bit = holds ? 1 : 0;
  bit = co_await convergecast(node, tree, bit, kAny);
  bit = co_await broadcast(node, tree, bit, kAny.bits);
  co_return bit != 0;
}

Task<> barrier(Node& node, const Tree& tree) { co_await at_any_node(node, tree, false); }

Task<Numbers> upcast(Node& node, const Tree& tree, Numbers items, unsigned bits) {
  const auto pass_on = [&](std::uint64_t item) {
    if (tree.is_root()) return items.push_back(item);
    node.send(tree.parent, Message().put_bit(true).put(item, bits));
  };
  for (const std::uint64_t item : std::exchange(items, {})) pass_on(item);
  for (Port port = 0; port < node.degree(); ++port) node.hold(port);
  for (const Tree::Child& child : tree.children) node.release(child.port);
  for (std::size_t sending = tree.children.size(); sending > 0;) {
    Mail mail = co_await node.receive();
    if (mail.get_bit()) {
      pass_on(mail.get(bits));
    } else {
      node.hold(mail.port());
      --sending;
    }
  }
  if (!tree.is_root()) node.send(tree.parent, Message().put_bit(false));
  for (Port port = 0; port < node.degree(); ++port) node.release(port);
  co_return items;
}

Task<Numbers> downcast(Node& node, const Tree& tree, Numbers items, unsigned bits,
                       std::uint64_t most) {
  const unsigned count_bits = bits_for(most);
  if (!tree.is_root()) items.clear();
  Message header(items.size(), count_bits);
  header = co_await relay_down(node, tree, std::move(header), count_bits);
  const std::uint64_t count = header.at(0, count_bits);
  if (count > 0) {
    Message body;
    for (const std::uint64_t item : items) body.put(item, bits);
    if (tree.is_root()) co_await node.sleep_until(node.round() + 1);
    body = co_await relay_down(node, tree, std::move(body), count * bits);
    items.clear();
    for (std::uint32_t at = 0; at < body.size(); at += bits) items.push_back(body.at(at, bits));
  }
  co_await until_the_deepest_have_it(node, tree);
  co_return items;
}

}  // namespace menger::congest
