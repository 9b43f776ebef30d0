#include "congest/labels/labels.hpp"

#include "core/random.hpp"

namespace menger::congest {
namespace {

/// Calls `visit(word, shift, width)` for each piece of the range that lies within one word.
template <class Visit>
void for_each_piece(std::uint32_t first, std::uint32_t end, Visit visit) {
  while (first < end) {
    const unsigned width = std::min(end - first, 64 - first % 64);
    visit(first / 64, first % 64, width);
    first += width;
  }
}

/// Both ends draw the same label from the seed.
void draw_label(const Node& node, Port port, std::uint32_t bits, Label label) {
  Random random(scramble(node.seed()) + scramble(edge_key(node.id(), node.neighbours()[port])),
                "label");
  for_each_piece(0, bits, [&](std::size_t word, unsigned /*shift*/, unsigned width) {
    label[word] = random.next() >> (64 - width);
  });
}

}  // namespace

Message label_message(ConstLabel label, std::uint32_t first, std::uint32_t end) {
  Message message;
  for_each_piece(first, end, [&](std::size_t word, unsigned shift, unsigned width) {
    message.put(label[word] >> shift & ~std::uint64_t{0} >> (64 - width), width);
  });
  return message;
}

void read_label(Mail& mail, Label label, std::uint32_t first, std::uint32_t end) {
  for_each_piece(first, end, [&](std::size_t word, unsigned shift, unsigned width) {
    label[word] ^= mail.get(width) << shift;
  });
}

Task<Labels> Labels::draw(Node& node, const Tree& tree, std::uint32_t bits) {
  node.begin_phase("labels");
  root_notes(node, tree)(
      "Every edge gets a random label of {}, so that the labels of a cut's edges add up to zero.",
      how_many(bits, "bit"), cited("Pritchard and Thurimella"));
  Labels labels;
  labels.words_ = (bits + 63) / 64;
  labels.cells_.resize(labels.words_ * node.degree());
  std::vector<std::uint64_t> sum(labels.words_);
  for (Port port = 0; port < node.degree(); ++port) {
    if (port == tree.parent) continue;
    if (std::ranges::binary_search(tree.children, port, {}, &Tree::Child::port)) continue;
    draw_label(node, port, bits, labels.at(port));
    add_into(sum, labels.at(port));
  }
  for (std::uint32_t first = 0; first < bits; first += node.link_bits()) {
    const std::uint32_t end = std::min(bits, first + node.link_bits());
    for (const Tree::Child& child : tree.children) {
      Mail mail = co_await node.receive(child.port);
      const Label label = labels.at(child.port);
      // A word may hold parts of several pieces, so the sum gives back what it had of this label.
      const std::size_t word = first / 64;
      const std::size_t count = (end + 63) / 64 - word;
      add_into(Label(sum).subspan(word), label.subspan(word, count));
      read_label(mail, label, first, end);
      add_into(Label(sum).subspan(word), label.subspan(word, count));
    }
    if (!tree.is_root()) node.send(tree.parent, label_message(sum, first, end));
  }
  if (!tree.is_root()) std::ranges::copy(sum, labels.at(tree.parent).begin());
  co_return labels;
}

Task<Vertex> find_greatest_degree(Node& node, const Tree& tree) {
  if (!node.question().has_root) co_return tree.root_degree;
  node.begin_phase("degree");
  const Field greatest{node.id_bits(), Fold::max};
  const std::uint64_t degree = co_await combine(node, tree, node.degree(), greatest);
  co_return static_cast<Vertex>(degree);
}

}  // namespace menger::congest
