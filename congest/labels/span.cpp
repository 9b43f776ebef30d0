// `span` finds all cut pairs in O(D Δ (Δ + log n) / log n) rounds. It is our extension of Pritchard
// and Thurimella's labels.
//
// Within a block, {x, y} is a cut exactly when the labels of the edges at x
// or y have three dependencies or more: that is, when their two spans share a vector, apart from
// the label of an edge between them. Any mate of x is on the tree path to x, to a neighbour, or to
// the far end of any edge that leaves a child's subtree and x's. So spans travel those paths.
#include "congest/labels/labels.hpp"

namespace menger::congest {
namespace {

/// A vertex, and the span of its labels in one block.
struct Span {
  Vertex id;
  Basis basis;
};
/// From some vertex upwards, within a block.
using SpanPath = std::vector<Span>;

constexpr std::span<const Port> kNowhere;

class SpanSearch {
 public:
  SpanSearch(Node& node, const Tree& tree, std::uint32_t bits)
      : node_(node), tree_(tree), bits_(bits), words_((bits + 63) / 64) {}

  Task<> run() {
    {
      Labels labels = co_await Labels::draw(node_, tree_, bits_);
      find_blocks(labels);
    }
    co_await pass_down();
    co_await read_neighbours();
    co_await pass_up();
    std::ranges::sort(mates_);
    mates_.erase(std::unique(mates_.begin(), mates_.end()), mates_.end());
    answer_for_pairs(node_, mates_);
  }

 private:
  /// The edges of each block at this vertex are one dependency. Tracking sums shows which they are.
  void find_blocks(Labels& labels) {
    const Port degree = node_.degree();
    std::vector<std::uint64_t> tracked(words_ + degree / 64 + 1);
    const Label members = Label(tracked).subspan(words_);
    Basis all(tracked.size(), words_);
    block_of_.assign(degree, 0);
    for (Port port = 0; port < degree; ++port) {
      std::ranges::copy(labels.at(port), tracked.begin());
      std::ranges::fill(members, 0);
      members[port / 64] = std::uint64_t{1} << port % 64;
      if (all.add(tracked)) continue;
      for (Port member = 0; member <= port; ++member) {
        if ((members[member / 64] >> member % 64 & 1) != 0) block_of_[member] = own_.size();
      }
      own_.push_back({node_.id(), Basis(words_)});
    }
    for (Port port = 0; port < degree; ++port) own_[block_of_[port]].basis.add(labels.at(port));
  }

  /// A span is a header, and a message for each row, so that it is pipelined. A zero ends a path.
  void send(Port port, const Span& span) {
    node_.send(port, Message(1, 1).put(span.id, node_.id_bits()).put_number(span.basis.rank()));
    for (std::size_t i = 0; i < span.basis.rank(); ++i) {
      node_.send(port, label_message(span.basis.row(i), 0, bits_));
    }
  }
  void end_path(Port port) { node_.send(port, Message(0, 1)); }

  /// Passes each message on as it arrives.
  Task<SpanPath> read_path(Port port, std::span<const Port> onwards) {
    SpanPath path;
    std::vector<std::uint64_t> row(words_);
    std::uint64_t rows_due = 0;
    for (bool is_over = false; !is_over;) {
      Mail mail = co_await node_.receive(port);
      if (rows_due > 0) {
        std::ranges::fill(row, 0);
        read_label(mail, row, 0, bits_);
        path.back().basis.adopt(row);
        --rows_due;
      } else if (mail.get_bit()) {
        path.push_back({mail.get32(node_.id_bits()), Basis(words_)});
        rows_due = mail.get_number();
      } else {
        is_over = true;
      }
      for (const Port next : onwards) node_.send(next, mail.whole());
    }
    co_return path;
  }

  bool is_cut_with(const Span& other) const {
    const Basis& mine = own_[block_of_[tree_.parent]].basis;
    Basis both = other.basis;
    std::vector<std::uint64_t> row(words_);
    std::size_t shared = 0;
    for (std::size_t i = 0; i < mine.rank(); ++i) {
      std::ranges::copy(mine.row(i), row.begin());
      if (!both.add(row)) ++shared;
    }
    return shared > (node_.port_of(other.id) == kNoPort ? 0U : 1U);
  }

  /// Both vertices of an independent pair meet each other, and the smaller answers for it.
  void test_independent(const SpanPath& path) {
    for (const Span& other : path) {
      if (node_.id() < other.id && is_cut_with(other)) mates_.push_back(other.id);
    }
  }

  /// Every edge but the parent's gets this vertex's span in the edge's block, and then those of the
  /// ancestors in that block.
  Task<> pass_down() {
    std::vector<Port> onwards;
    for (Port port = 0; port < node_.degree(); ++port) {
      if (port == tree_.parent) continue;
      send(port, own_[block_of_[port]]);
      if (!tree_.is_root() && block_of_[port] == block_of_[tree_.parent]) {
        onwards.push_back(port);
      } else {
        end_path(port);
      }
    }
    if (tree_.is_root()) co_return;
    const SpanPath ancestors = co_await read_path(tree_.parent, onwards);
    for (const Span& ancestor : ancestors) {
      ancestors_.push_back(ancestor.id);
      if (is_cut_with(ancestor)) mates_.push_back(ancestor.id);
    }
  }

  /// Keeps the path of the edge whose ends meet highest up.
  Task<> read_neighbours() {
    for (Port port = 0; port < node_.degree(); ++port) {
      if (port == tree_.parent) continue;
      if (std::ranges::binary_search(tree_.children, port, {}, &Tree::Child::port)) continue;
      SpanPath path = co_await read_path(port, kNowhere);
      // The climb from here to the ancestor that both share.
      std::size_t climb = ancestors_.size() + 1;
      for (; climb > 1 && !path.empty() && path.back().id == ancestors_[climb - 2]; --climb) {
        path.pop_back();
      }
      test_independent(path);
      if (climb <= best_climb_) continue;
      best_climb_ = climb;
      best_path_ = std::move(path);
    }
  }

  /// A child says how far above this vertex its subtree's best edge climbs, and sends that path.
  Task<> pass_up() {
    std::vector<Port> senders;
    Port best = kNoPort;
    for (const Tree::Child& child : tree_.children) {
      Mail mail = co_await node_.receive(child.port);
      const std::uint64_t climb = mail.get_number();
      if (climb > 0 && !tree_.is_root()) senders.push_back(child.port);
      if (climb <= best_climb_) continue;
      best_climb_ = climb;
      best = child.port;
    }
    if (tree_.is_root()) co_return;
    const bool leaves_parent = best_climb_ > 1;
    node_.send(tree_.parent, Message().put_number(leaves_parent ? best_climb_ - 1 : 0));
    if (leaves_parent && best == kNoPort) {
      for (const Span& span : best_path_) send(tree_.parent, span);
      end_path(tree_.parent);
    } else if (leaves_parent) {
      std::erase(senders, best);
      const std::span<const Port> upwards(&tree_.parent, 1);
      const SpanPath path = co_await read_path(best, upwards);
      test_independent(path);
    }
    for (const Port port : senders) {
      const SpanPath path = co_await read_path(port, kNowhere);
      test_independent(path);
    }
  }

  Node& node_;
  const Tree& tree_;
  std::uint32_t bits_;
  std::size_t words_;
  /// By block, and the block of each port.
  std::vector<Span> own_;
  std::vector<std::size_t> block_of_;
  /// From the parent to the top of its edge's block.
  std::vector<Vertex> ancestors_;
  std::uint64_t best_climb_ = 0;
  SpanPath best_path_;
  std::vector<Vertex> mates_;
};

}  // namespace

Task<> cut_pairs_by_span(Node& node, const Tree& tree, std::uint32_t bits) {
  SpanSearch search(node, tree, bits);
  co_await search.run();
}

}  // namespace menger::congest
