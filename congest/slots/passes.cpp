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

/// A pass's messages and its clock. A beat is the time that one slot takes over a link.
class Site::Wire {
 public:
  Wire(const Site& site, Layout layout)
      : node_(site.node), columns_(layout.size()), start_(site.node.round()) {
    const std::array<unsigned, 3> by_width{1, bits_for(site.tree.height), node_.id_bits()};
    unsigned total = 0;
    for (std::size_t i = 0; i < columns_; ++i) total += bits_.at(i) = by_width[layout[i].width];
    beat_ = node_.rounds_for(total);
  }

  Round time_of(Round beat) const { return start_ + beat * beat_; }
  /// The beat that is now, or else the next.
  Round beat() const {
    const Round passed = node_.round() - start_;
    return beat_ == 1 ? passed : (passed + beat_ - 1) / beat_;
  }

  bool is_blank(const Vertex* cells) const {
    return std::all_of(cells, cells + columns_, [](Vertex cell) { return cell == 0; });
  }
  Message write(const Vertex* cells) const {
    Message message;
    for (std::size_t i = 0; i < columns_; ++i) message.put(cells[i], bits_[i]);
    return message;
  }
  void read(Mail& mail, Vertex* cells) const {
    for (std::size_t i = 0; i < columns_; ++i) cells[i] = mail.get32(bits_[i]);
  }

 private:
  const Node& node_;
  std::array<unsigned, kMostColumns> bits_{};
  std::size_t columns_;
  Round start_;
  Round beat_;
};

void Rows::merge(std::size_t i, const Vertex* cells, Vertex name) {
  Vertex* kept = row(i);
  for (std::size_t column = 0; column < layout_.size(); ++column) {
    const Vertex cell = cells[column];
    if (cell == 0) continue;
    if (kept[column] == 0) {
      kept[column] = cell;
    } else if (layout_[column].merge == Merge::meeting_point) {
      kept[column] = name;
    } else if (layout_[column].merge == Merge::least) {
      kept[column] = std::min(kept[column], cell);
    } else {
      kept[column] = std::max(kept[column], cell);
    }
  }
}

Site::Site(Node& self, const Tree& bfs_tree)
    : node(self), tree(bfs_tree), places_(self.degree()), row_count_(tree.depth + child_count()) {
  Vertex child = 0;
  for (Port port = 0; port < node.degree(); ++port) {
    if (child < child_count() && tree.children[child].port == port) {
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

// Slot k reaches depth d at beat d - k, and the far end of an edge one beat later. The flag follows
// slot 0 along the tree.
Task<> Site::down(Rows& rows, bool with_flag) {
  const Wire wire(*this, rows.layout());
  const Round end = wire.time_of(tree.height + 1);
  const auto to_children = [&](const Message& message) {
    for (const Tree::Child& child : tree.children) node.send(child.port, message);
  };
  for (Vertex child = 0; child < child_count(); ++child) {
    const Vertex* slot = rows.row(tree.depth + child);
    if (!wire.is_blank(slot)) node.send(tree.children[child].port, wire.write(slot));
  }
  rows.flag = rows.flag && with_flag && tree.is_root();
  if (rows.flag) {
    co_await node.sleep_until(wire.time_of(1));
    to_children(Message(1, 1));
  }
  while (node.round() < end) {
    co_await node.wait(end);
    const Round beat = wire.beat();
    if (node.round() < wire.time_of(beat)) co_await node.sleep_until(wire.time_of(beat));
    while (std::optional<Mail> mail = node.take()) {
      if (mail->port() != tree.parent) {
        const CrossEdge& edge = edges[places_[mail->port()]];
        wire.read(*mail, rows.row(edge.first_row + edge.depth + 1 - beat));
      } else if (beat > tree.depth) {
        rows.flag = mail->get_bit();
        to_children(mail->whole());
      } else {
        const Round slot = tree.depth - beat;
        wire.read(*mail, rows.row(slot));
        to_children(mail->whole());
        for (const CrossEdge& edge : edges) {
          if (slot >= edge.level) node.send(edge.port, mail->whole());
        }
      }
    }
  }
}

// Depth d sends the flag, if there is one, at beat height - d, and then its slots from the root's
// on. So each slot arrives from the children just as it is due to leave.
Task<> Site::up(Rows& rows, bool with_flag) {
  const Wire wire(*this, rows.layout());
  const Round first = tree.height - tree.depth + (with_flag ? 1 : 0);
  const Round last = first + tree.depth;
  bool has_sent_flag = !with_flag || tree.is_root();
  for (Round slot = 0;;) {
    const Round beat = wire.beat();
    if (node.round() < wire.time_of(beat)) co_await node.sleep_until(wire.time_of(beat));
    while (std::optional<Mail> mail = node.take()) {
      if (beat < first) {
        rows.flag = mail->get_bit();
      } else if (beat == last) {
        wire.read(*mail, rows.row(tree.depth + places_[mail->port()]));
      } else {
        std::array<Vertex, kMostColumns> cells{};
        wire.read(*mail, cells.data());
        rows.merge(beat - first, cells.data(), tree.number);
      }
    }
    if (beat == last) break;
    if (rows.flag && !has_sent_flag && beat + 1 == first) {
      node.send(tree.parent, Message(1, 1));
      has_sent_flag = true;
    }
    if (beat >= first) {
      const Vertex* due = rows.row(beat - first);
      if (!wire.is_blank(due)) node.send(tree.parent, wire.write(due));
      slot = std::max(slot, beat - first + 1);
    }
    // Without mail, there is nothing to do until the next of this vertex's own reports.
    while (slot < tree.depth && wire.is_blank(rows.row(slot))) ++slot;
    co_await node.wait(wire.time_of(rows.flag && !has_sent_flag ? first - 1 : first + slot));
  }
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
