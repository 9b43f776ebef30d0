#include "congest/slots/passes.hpp"

namespace menger::congest::slots {
namespace {

constexpr std::size_t kMostColumns = 4;

/// How many of 0..count-1 pass a test that holds up to some point.
template <class Test>
Vertex count_while(Vertex count, Test holds) {
  Vertex low = 0;
  while (low < count) {
    const Vertex middle = (low + count) / 2;
    if (holds(middle)) {
      low = middle + 1;
    } else {
      count = middle;
    }
  }
  return low;
}

}  // namespace

void merge(Layout layout, Vertex* kept, const Vertex* cells, Vertex name) {
  for (std::size_t column = 0; column < layout.size(); ++column) {
    const Vertex cell = cells[column];
    if (cell == 0) continue;
    if (kept[column] == 0) {
      kept[column] = cell;
    } else if (layout[column].merge == Merge::meeting_point) {
      kept[column] = name;
    } else if (layout[column].merge == Merge::least) {
      kept[column] = std::min(kept[column], cell);
    } else {
      kept[column] = std::max(kept[column], cell);
    }
  }
}

/// One vertex's part in one pass. It copies what it needs, so that a round touches little memory.
/// A beat is the time that one slot takes over a link. Each step returns the time of the next,
/// unless mail comes first, or kNever at the end.
class Pass {
 public:
  Pass(const Site& site, Rows& rows, bool with_flag)
      : node_(site.node),
        layout_(rows.layout()),
        cells_(rows.row(0)),
        flag_(rows.flag),
        edges_(site.edges),
        children_(site.child_ports_),
        places_(site.places_.data()),
        start_(site.node.round()),
        parent_(site.tree.parent),
        depth_(site.tree.depth),
        height_(site.tree.height),
        name_(site.tree.number),
        with_flag_(with_flag),
        has_flag_to_send_(with_flag && rows.flag) {
    const std::array<unsigned, 3> by_width{1, bits_for(height_), node_.id_bits()};
    unsigned total = 0;
    for (std::size_t i = 0; i < layout_.size(); ++i) {
      total += bits_.at(i) = static_cast<std::uint8_t>(by_width[layout_[i].width]);
    }
    beat_ = static_cast<std::uint32_t>(node_.rounds_for(total));
  }

  /// So that these loads overlap, rather than follow each other.
  void prefetch() const {
    __builtin_prefetch(cells_);
    __builtin_prefetch(row(depth_));
    __builtin_prefetch(edges_.data());
    __builtin_prefetch(children_.data());
    __builtin_prefetch(places_);
  }

  /// Mail that comes between beats waits for the next.
  Round next_beat() const { return time_of(beat()); }

  // Slot k reaches depth d at beat d - k, and the far end of an edge one beat later. The flag
  // follows slot 0 along the tree.
  Round step_down() {
    const Round now = beat();
    if (now == 0) {
      for (std::size_t i = 0; i < children_.size(); ++i) send(children_[i], row(depth_ + i));
      flag_ = has_flag_to_send_ = has_flag_to_send_ && depth_ == 0;
      if (has_flag_to_send_) return time_of(1);
    }
    if (std::exchange(has_flag_to_send_, false)) to_children(Message(1, 1));
    while (std::optional<Mail> mail = node_.take()) {
      if (mail->port() != parent_) {
        const CrossEdge& edge = edges_[places_[mail->port()]];
        read(*mail, row(edge.first_row + edge.depth + 1 - now));
      } else if (now > depth_) {
        flag_ = mail->get_bit();
        to_children(mail->whole());
      } else {
        const Round slot = depth_ - now;
        read(*mail, row(slot));
        to_children(mail->whole());
        for (const CrossEdge& edge : edges_) {
          if (slot >= edge.level) node_.send(edge.port, mail->whole());
        }
      }
    }
    return now > height_ ? kNever : time_of(height_ + 1);
  }

  // Depth d sends the flag, if there is one, at beat height - d, and then its slots from the root's
  // on. So each slot arrives from the children just as it is due to leave.
  Round step_up() {
    const Round now = beat();
    const Round first = height_ - depth_ + (with_flag_ ? 1 : 0);
    const Round last = first + depth_;
    while (std::optional<Mail> mail = node_.take()) {
      if (now < first) {
        flag_ = has_flag_to_send_ = mail->get_bit();
      } else if (now == last) {
        read(*mail, row(depth_ + places_[mail->port()]));
      } else {
        std::array<Vertex, kMostColumns> cells{};
        read(*mail, cells.data());
        merge(layout_, row(now - first), cells.data(), name_);
      }
    }
    if (now == last) return kNever;
    if (has_flag_to_send_ && depth_ > 0) {
      if (now + 1 < first) return time_of(first - 1);
      node_.send(parent_, Message(1, 1));
      has_flag_to_send_ = false;
    }
    if (now >= first) {
      send(parent_, row(now - first));
      next_slot_ = std::max(next_slot_, static_cast<Vertex>(now - first + 1));
    }
    while (next_slot_ < depth_ && is_blank(row(next_slot_))) ++next_slot_;
    return time_of(first + next_slot_);
  }

 private:
  Round time_of(Round beat) const { return start_ + beat * beat_; }
  Round beat() const {
    const Round passed = node_.round() - start_;
    return beat_ == 1 ? passed : (passed + beat_ - 1) / beat_;
  }

  Vertex* row(std::size_t i) const { return cells_ + i * layout_.size(); }
  bool is_blank(const Vertex* cells) const {
    return std::all_of(cells, cells + layout_.size(), [](Vertex cell) { return cell == 0; });
  }
  void send(Port port, const Vertex* cells) {
    if (is_blank(cells)) return;
    Message message;
    for (std::size_t i = 0; i < layout_.size(); ++i) message.put(cells[i], bits_[i]);
    node_.send(port, message);
  }
  void to_children(const Message& message) {
    for (const Port port : children_) node_.send(port, message);
  }
  void read(Mail& mail, Vertex* cells) const {
    for (std::size_t i = 0; i < layout_.size(); ++i) cells[i] = mail.get32(bits_[i]);
  }

  Node& node_;
  Layout layout_;
  Vertex* cells_;
  bool& flag_;
  std::span<const CrossEdge> edges_;
  std::span<const Port> children_;
  const Vertex* places_;
  Round start_;
  std::uint32_t beat_ = 1;
  Port parent_;
  Vertex depth_;
  Vertex height_;
  Vertex name_;
  /// On the way up: this vertex's next slot that is not blank, as far as it knows.
  Vertex next_slot_ = 0;
  std::array<std::uint8_t, kMostColumns> bits_{};
  bool with_flag_;
  bool has_flag_to_send_;
};

namespace {

Task<> run_pass(Node& node, const Site& site, Rows& rows, bool with_flag, bool is_down) {
  Pass pass(site, rows, with_flag);
  while (true) {
    const Round until = is_down ? pass.step_down() : pass.step_up();
    if (until == kNever) break;
    co_await node.wait(until);
    pass.prefetch();
    if (node.round() < pass.next_beat()) co_await node.sleep_until(pass.next_beat());
  }
}

}  // namespace

Site::Site(Node& self, const Tree& bfs_tree)
    : node(self),
      tree(bfs_tree),
      edges(self.arena()),
      places_(self.degree(), 0, self.arena()),
      child_ports_(child_count(), 0, self.arena()),
      row_count_(tree.depth + child_count()) {
  edges.reserve(node.degree() - child_count() - (tree.is_root() ? 0 : 1));
  Vertex child = 0;
  for (Port port = 0; port < node.degree(); ++port) {
    if (child < child_count() && tree.children[child].port == port) {
      child_ports_[child] = port;
      places_[port] = child++;
    } else if (port != tree.parent) {
      places_[port] = static_cast<Vertex>(edges.size());
      edges.push_back({port, tree.neighbour_depths[port], static_cast<std::uint32_t>(row_count_)});
      row_count_ += edges.back().depth;
    }
  }
}

Vertex Site::child_named(Vertex name) const {
  return count_while(child_count(), [&](Vertex c) { return tree.children[c].number < name; });
}

Task<> Site::down(Rows& rows, bool with_flag) {
  return run_pass(node, *this, rows, with_flag, true);
}

Task<> Site::up(Rows& rows, bool with_flag) {
  return run_pass(node, *this, rows, with_flag, false);
}

Task<Paths> Paths::learn(Site& site) {
  site.node.begin_phase("ancestors");
  Paths paths;
  paths.depth_ = site.tree.depth;
  paths.branches_ = Down<Branch>(site);
  for (Vertex c = 0; c < site.child_count(); ++c) {
    const Tree::Child& child = site.tree.children[c];
    paths.branches_.give(c, {child.number, child.size, site.node.neighbours()[child.port]});
  }
  co_await site.down(paths.branches_);
  for (CrossEdge& edge : site.edges) {
    edge.name = paths.branches_.theirs(edge, edge.depth - 1).name;
    edge.level = paths.meeting_depth(Hull::of(edge.name));
  }
  co_return paths;
}

Vertex Paths::meeting_depth(Hull hull) const {
  return count_while(depth_, [&](Vertex k) { return branches_.mine(k).contains(hull); });
}

Vertex Paths::meeting_depth(Hull hull, const CrossEdge& edge) const {
  return count_while(edge.depth,
                     [&](Vertex k) { return branches_.theirs(edge, k).contains(hull); });
}

}  // namespace menger::congest::slots
