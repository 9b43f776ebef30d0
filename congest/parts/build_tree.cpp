// Election and BFS at once, by echoes with extinction: every candidate starts a wave, a node joins
// the best wave that it has met, and only the best of all can come back whole. Nodes speak only at
// multiples of a *beat*, the rounds that the longest message takes. So no wave is ever delayed, and
// the tree is a BFS tree. Wave, echo and numbering each cross the tree once: 3 height + 2 beats.
#include "core/check.hpp"
#include "core/random.hpp"
#include "menger/congest/tree.hpp"

namespace menger::congest {
namespace {

enum Signal : std::uint64_t { wave_signal, echo_signal, start_signal };
constexpr unsigned kSignalBits = 2;

struct Candidate {
  Vertex id = 0;
  Vertex degree = 0;

  /// Ties go by a hash: in the order of ids, a node of a path or a grid would join wave after wave.
  std::pair<Vertex, std::uint64_t> priority() const { return {degree, scramble(id)}; }
};

class TreeBuilder {
 public:
  explicit TreeBuilder(Node& node)
      : node_(node), bits_(node.id_bits()), beat_(node.rounds_for(kSignalBits + 3 * bits_)) {
    tree_.neighbour_depths.resize(node.degree());
    if (!node.question().has_root || node.role().is_root) {
      join({node.id(), node.degree()}, 0, kNoPort);
    }
  }

  Round beat() const { return beat_; }
  bool has_started() const { return has_started_; }
  Tree& tree() { return tree_; }

  void read(Mail& mail) {
    const std::uint64_t signal = mail.get(kSignalBits);
    const Vertex first = mail.get32(bits_);
    const Vertex second = mail.get32(bits_);
    if (signal == start_signal) {
      tree_.number = first;
      tree_.height = second;
      has_started_ = true;
    } else if (signal == wave_signal) {
      read_wave(mail.port(), {first, second}, mail.get32(bits_));
    } else {
      read_echo(mail.port(), first, second, mail.get32(bits_));
    }
  }

  void speak() {
    if (!has_joined_) return;
    if (std::exchange(owes_wave_, false)) {
      const Message wave = message(wave_signal, best_.id, best_.degree).put(tree_.depth, bits_);
      for (Port port = 0; port < node_.degree(); ++port) {
        if (port != tree_.parent) node_.send(port, wave);
      }
    }
    if (heard_ == node_.degree() && std::exchange(owes_echo_, false)) {
      if (tree_.is_root()) {
        has_started_ = true;
      } else {
        node_.send(tree_.parent,
                   message(echo_signal, best_.id, tree_.size).put(tree_.height, bits_));
      }
    }
    if (has_started_) number_children();
  }

 private:
  Message message(Signal signal, Vertex first, Vertex second) const {
    return Message(signal, kSignalBits).put(first, bits_).put(second, bits_);
  }

  void join(Candidate candidate, Vertex depth, Port parent) {
    best_ = candidate;
    has_joined_ = owes_wave_ = owes_echo_ = true;
    heard_ = 0;
    tree_.root = candidate.id;
    tree_.root_degree = candidate.degree;
    tree_.height = tree_.depth = depth;
    tree_.size = 1;
    tree_.parent = parent;
    tree_.children.clear();
  }

  void read_wave(Port port, Candidate candidate, Vertex depth) {
    if (!has_joined_ || candidate.priority() > best_.priority()) join(candidate, depth + 1, port);
    if (candidate.id != best_.id) return;
    ++heard_;
    tree_.neighbour_depths[port] = depth;
    // A hash picks among the possible parents, which evens out the subtrees.
    const auto hash = [&](Port p) { return scramble(edge_key(node_.id(), node_.neighbours()[p])); };
    if (depth < tree_.depth && hash(port) > hash(tree_.parent)) tree_.parent = port;
  }

  void read_echo(Port port, Vertex root, Vertex size, Vertex height) {
    if (root != best_.id) return;
    ++heard_;
    tree_.neighbour_depths[port] = tree_.depth + 1;
    tree_.children.push_back({port, 0, size});
    tree_.size += size;
    tree_.height = std::max(tree_.height, height);
  }

  void number_children() {
    std::ranges::sort(tree_.children, {}, &Tree::Child::port);
    Vertex next = tree_.number + 1;
    for (Tree::Child& child : tree_.children) {
      child.number = std::exchange(next, next + child.size);
      node_.send(child.port, message(start_signal, child.number, tree_.height));
    }
    MENGER_CHECK(next == tree_.number + tree_.size);
  }

  Node& node_;
  unsigned bits_;
  Round beat_;
  Tree tree_;
  Candidate best_;
  /// The neighbours that are known to have joined the same wave.
  Port heard_ = 0;
  bool has_joined_ = false;
  bool owes_wave_ = false;
  bool owes_echo_ = false;
  bool has_started_ = false;
};

}  // namespace

Task<Tree> build_tree(Node& node) {
  node.begin_phase("tree");
  const Round start = node.round();
  TreeBuilder builder(node);
  const Round beat = builder.beat();
  builder.speak();
  while (!builder.has_started()) {
    co_await node.wait();
    co_await node.sleep_until(start + (node.round() - start + beat - 1) / beat * beat);
    while (std::optional<Mail> mail = node.take()) builder.read(*mail);
    builder.speak();
  }
  Tree& tree = builder.tree();
  if (tree.is_root()) {
    node.note("Is the root, {}. Its breadth-first tree has height {}.",
              node.question().has_root ? "as asked" : "since no node has a greater degree",
              tree.height);
  } else if (node.notes()) {
    const Edge link{node.id(), node.neighbours()[tree.parent]};
    node.note("Joins the tree at depth {}, below {}.", tree.depth, named(link.v),
              highlighted_edges({&link, 1}, Note::Kind::tree_edges));
  }
  co_await node.sleep_until(node.round() + (tree.height - tree.depth) * beat);
  co_return std::move(tree);
}

}  // namespace menger::congest
