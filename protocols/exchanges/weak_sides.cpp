// Edges across many cuts of the pool at once, or word that one of them is real.
#include <iterator>

#include "menger/error.hpp"
#include "protocols/exchanges/follower.hpp"
#include "protocols/exchanges/peer_oracle.hpp"

namespace menger {
namespace {

/// A side may be sent as the change from one of the latest so many. More would lengthen its index.
constexpr std::size_t kRecentSides = 16;  // `tuning-bits`
/// A smaller side is as short to list as to change.
constexpr std::size_t kLeastSideToRemember = 8;  // `tuning-bits`
/// Spare edges may cost this part of a side's description, which they can save repeating.
constexpr std::uint64_t kDescriptionsInSpares = 4;  // `tuning-bits`

using VertexList = std::vector<Vertex>;

void put_members(BitWriter& out, const VertexList& list, Vertex n) {
  out.put_subset(std::vector<std::uint64_t>(list.begin(), list.end()), n);
}

VertexList get_members(BitReader& in, std::uint64_t count, Vertex n) {
  VertexList list;
  for (const std::uint64_t v : in.get_subset(count, n)) list.push_back(static_cast<Vertex>(v));
  return list;
}

VertexList changes_between(const VertexList& a, const VertexList& b) {
  VertexList changes;
  std::ranges::set_symmetric_difference(a, b, std::back_inserter(changes));
  return changes;
}

void remember_side(const VertexList& side, SentSoFar& sent) {
  if (side.size() < kLeastSideToRemember) return;
  sent.recent_sides.push_front(side);
  if (sent.recent_sides.size() > kRecentSides) sent.recent_sides.pop_back();
}

/// A side goes as its members, or as the change from a recent one if that has fewer.
void put_weak_side(BitWriter& out, const WeakSide& weak, Vertex k, Vertex n, SentSoFar& sent) {
  VertexList listed = weak.side;
  std::optional<std::size_t> base;
  for (std::size_t i = 0; i < sent.recent_sides.size(); ++i) {
    if (sent.recent_sides[i].size() >= 2 * weak.side.size()) continue;
    VertexList changes = changes_between(weak.side, sent.recent_sides[i]);
    if (changes.size() >= listed.size()) continue;
    listed = std::move(changes);
    base = i;
  }
  if (!sent.recent_sides.empty()) out.put_bit(base.has_value());
  if (base) out.put_below(*base, sent.recent_sides.size());
  out.put_number(listed.size(), 1);
  put_members(out, listed, n);
  out.put_below(weak.cut_size(), k);
  put_members(out, weak.separator, n);
  remember_side(weak.side, sent);
}

WeakSide get_weak_side(BitReader& in, Vertex k, Vertex n, SentSoFar& sent) {
  WeakSide weak;
  if (!sent.recent_sides.empty() && in.get_bit()) {
    weak.side = sent.recent_sides[in.get_below(sent.recent_sides.size())];
  }
  weak.side = changes_between(weak.side, get_members(in, in.get_number(n, 1), n));
  if (weak.side.empty()) throw PeerError("a message asks about a side that is empty");
  weak.separator = get_members(in, in.get_below(k), n);
  remember_side(weak.side, sent);
  return weak;
}

/// An edge out of a side is a cell of the table of its members by all vertices.
using Cells = std::vector<std::uint64_t>;

Edge edge_of_cell(std::uint64_t cell, const WeakSide& weak, Vertex n) {
  return {weak.side[cell / n], static_cast<Vertex>(cell % n)};
}

Cut cut_of_side(const WeakSide& weak, Vertex n) {
  return {VertexSet::of(n, weak.side, unmetered()), VertexSet::of(n, weak.separator, unmetered())};
}

/// Up to `quota` crossing edges: a random maximal matching first, since each of its edges can add
/// a path, and then any others. `closed` is empty before and after.
Cells choose_crossing_cells(const Graph& own, const WeakSide& weak, Vertex quota, VertexSet& closed,
                            Random& random) {
  const Vertex n = own.vertex_count();
  for (const VertexList* list : {&weak.side, &weak.separator}) {
    for (const Vertex v : *list) closed.insert(v);
  }
  const Vec<Vertex> turns = random.permutation(static_cast<Vertex>(weak.side.size()));
  Cells cells;
  for (const Vertex place : turns) {
    const std::span<const Vertex> neighbours = own.neighbours(weak.side[place]);
    const std::size_t first = random.below(neighbours.size());
    for (std::size_t i = 0; i < neighbours.size() && cells.size() < quota; ++i) {
      const Vertex w = neighbours[(first + i) % neighbours.size()];
      if (closed.contains(w)) continue;
      cells.push_back(std::uint64_t{place} * n + w);
      closed.insert(w);
      break;
    }
  }
  for (const std::uint64_t cell : cells) closed.erase(static_cast<Vertex>(cell % n));

  Cells matching = cells;
  std::ranges::sort(matching);
  for (std::size_t i = 0; i < turns.size() && cells.size() < quota; ++i) {
    for (const Vertex w : own.neighbours(weak.side[turns[i]])) {
      const std::uint64_t cell = std::uint64_t{turns[i]} * n + w;
      if (cells.size() < quota && !closed.contains(w) &&
          !std::ranges::binary_search(matching, cell))
        cells.push_back(cell);
    }
  }
  for (const VertexList* list : {&weak.side, &weak.separator}) {
    for (const Vertex v : *list) closed.erase(v);
  }
  std::ranges::sort(cells);
  return cells;
}

}  // namespace

std::uint64_t description_bits(const WeakSide& weak, Vertex n) {
  const auto list_bits = [n](std::uint64_t size) {
    return size == 0 ? 0 : size * (static_cast<std::uint64_t>(std::bit_width(n / size)) + 1);
  };
  return list_bits(weak.side.size()) + list_bits(weak.separator.size());
}

Vertex crossing_quota(const WeakSide& weak, Vertex k, Vertex n) {
  const auto edge_bits = static_cast<std::uint64_t>(std::bit_width(weak.side.size() * n));
  const std::uint64_t spares = description_bits(weak, n) / (kDescriptionsInSpares * edge_bits);
  return k - weak.cut_size() + static_cast<Vertex>(spares);
}

PeerOracle::Crossings PeerOracle::cross(std::span<const WeakSide> sides, Vertex k) {
  ask(Question::weak_sides, [&](BitWriter& out) {
    out.put_number(k - 1);
    out.put_number(sides.size() - 1);
    for (const WeakSide& weak : sides) put_weak_side(out, weak, k, n_, sent_);
  });
  Crossings result;
  party_.channel.receive([&](BitReader& in) {
    Vertex below = k;
    if (in.get_bit()) {
      const WeakSide& real = sides[in.get_below(sides.size())];
      below = real.cut_size();
      sent_.proved = result.proved = cut_of_side(real, n_);
    }
    for (const WeakSide& weak : sides) {
      if (weak.cut_size() >= below) continue;
      const std::uint64_t count = in.get_below(crossing_quota(weak, k, n_)) + 1;
      for (const std::uint64_t cell : in.get_subset(count, weak.side.size() * n_)) {
        const Edge edge = edge_of_cell(cell, weak, n_);
        if (std::ranges::binary_search(weak.side, edge.v) ||
            std::ranges::binary_search(weak.separator, edge.v)) {
          throw PeerError("the peer answered a cut with an edge that does not cross it");
        }
        if (sent_.add(edge)) result.edges.push_back(edge);
      }
    }
  });
  return result;
}

void Follower::answer_weak_sides(BitReader& in, BitWriter& out) {
  const auto k = static_cast<Vertex>(in.get_number(n_ - 1) + 1);
  const std::uint64_t count = in.get_number(n_ - 1) + 1;
  std::vector<WeakSide> sides;
  std::vector<Cells> crossings;
  VertexSet closed(n_, unmetered());
  std::uint64_t members = 0;
  std::optional<std::size_t> real;
  Vertex below = k;
  while (sides.size() < count) {
    const WeakSide& weak = sides.emplace_back(get_weak_side(in, k, n_, sent_));
    members += weak.side.size();
    if (members > n_) throw PeerError("a message asks about sides that are not disjoint");
    crossings.push_back(
        choose_crossing_cells(own_, weak, crossing_quota(weak, k, n_), closed, random_));
    if (crossings.back().empty() && weak.cut_size() < below) {
      real = sides.size() - 1;
      below = weak.cut_size();
    }
  }

  out.put_bit(real.has_value());
  if (real) {
    out.put_below(*real, sides.size());
    sent_.proved = cut_of_side(sides[*real], n_);
  }
  for (std::size_t i = 0; i < sides.size(); ++i) {
    if (sides[i].cut_size() >= below) continue;
    out.put_below(crossings[i].size() - 1, crossing_quota(sides[i], k, n_));
    out.put_subset(crossings[i], sides[i].side.size() * n_);
    for (const std::uint64_t cell : crossings[i]) sent_.add(edge_of_cell(cell, sides[i], n_));
  }
}

}  // namespace menger
