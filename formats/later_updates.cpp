#include "formats/later_updates.hpp"

#include <unordered_map>

#include "core/random.hpp"
#include "core/text.hpp"
#include "formats/graph_sink.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

class UpdateBalances {
 public:
  void add(const ParsedUpdate& update) {
    Balance& balance = balances_[edge_key(update.edge.u, update.edge.v)];
    balance.copies += update.deletes ? -1 : 1;
    if (balance.copies < -1 && !fault_) fault_ = update;
    if (balance.copies >= 0 || balance.is_earlier) return;
    balance.is_earlier = true;
    needed_.push_back({update.edge, update.line});
  }

  LaterUpdates net_effect(ParsedGraph parsed, const std::string& file) {
    const auto final_edge = [&](Edge edge) {
      return Edge{parsed.renumber(edge.u), parsed.renumber(edge.v)};
    };
    if (fault_) {
      const auto [u, v] = final_edge(fault_->edge);
      refuse_deletion(file, fault_->line, parsed.names[u], parsed.names[v]);
    }
    const std::uint64_t listed = parsed.edges.size();
    std::vector<Edge> deleted;
    for (const auto& [key, balance] : balances_) {
      const Edge edge{static_cast<Vertex>(key >> 32), static_cast<Vertex>(key)};
      if (balance.copies < 0) deleted.push_back(final_edge(edge));
      if (balance.copies > 0 && !balance.is_earlier) parsed.edges.push_back(edge);
    }
    for (Edge& edge : parsed.edges) edge = final_edge(edge);
    for (LaterUpdates::EarlierEdge& earlier : needed_) earlier.edge = final_edge(earlier.edge);
    const Vertex n = parsed.names.size();
    Graph inserted(n, parsed.edges);
    if (listed > inserted.edge_count()) {
      parsed.notes.push_back("dropped " + counted(listed - inserted.edge_count(), "repeated edge"));
    }
    return {{std::move(parsed.names), std::move(inserted), std::move(parsed.notes)},
            Graph(n, deleted),
            std::move(needed_)};
  }

 private:
  struct Balance {
    /// Beside the one that may be in the earlier graph.
    std::int64_t copies = 0;
    bool is_earlier = false;
  };

  std::unordered_map<std::uint64_t, Balance> balances_;
  std::vector<LaterUpdates::EarlierEdge> needed_;
  std::optional<ParsedUpdate> fault_;
};

}  // namespace

LaterUpdates read_later_updates(const std::string& path, const ReadOptions& options) {
  const File file = File::open_to_read(path);
  UpdateBalances balances;
  std::optional<LaterUpdates> only;
  const auto take_graph = [&](ParsedGraph parsed) {
    if (only) throw InputError(path + " holds several graphs, and one is needed here");
    only = balances.net_effect(std::move(parsed), file.name());
  };
  const auto take_updates = [&](std::span<const ParsedUpdate> updates) {
    for (const ParsedUpdate& update : updates) balances.add(update);
  };
  parse_graphs(file, options, {take_graph, {}, take_updates});
  if (!only) throw InputError(path + " holds no graph");
  return std::move(*only);
}

void check_later_updates(const LaterUpdates& later, const std::string& path,
                         const NamedGraph& earlier) {
  const VertexNames& names = later.inserted.names;
  for (const auto& [edge, line] : later.needed) {
    const std::optional<Vertex> u = earlier.names.find(names[edge.u]);
    const std::optional<Vertex> v = earlier.names.find(names[edge.v]);
    if (u && v && earlier.graph.has_edge(*u, *v)) continue;
    refuse_deletion(path, line, names[edge.u], names[edge.v]);
  }
}

}  // namespace menger
