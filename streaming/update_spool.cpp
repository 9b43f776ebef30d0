#include "streaming/update_spool.hpp"

#include "core/random.hpp"

namespace menger {

void UpdateSpool::add(std::span<const ParsedUpdate> updates) {
  for (const auto& [edge, line, deletes] : updates) {
    by_edge_.add({edge_key(edge.u, edge.v), 2 * line + (deletes ? 1 : 0)});
  }
  if (options_.progress) options_.progress(count_ += updates.size());
}

void UpdateSpool::finish(const Renumbering& renumber, SpooledGraph& graph) {
  drop_repeats(renumber, graph);
  EdgeFile stream;
  const bool is_sorted = options_.order == "sorted";
  by_time_.drain([&](const ExternalSorter::Record& record) {
    const Edge edge = edge_with_key(is_sorted ? record.key : record.value);
    stream.add(is_sorted && record.value % 2 == 1 ? Edge{edge.v, edge.u} : edge);
  });
  graph.preparation.sorts += 2;
  if (stream.size() == graph.edges.size()) {
    graph.edges = std::move(stream);
  } else {
    graph.updates = std::move(stream);
  }
}

void UpdateSpool::drop_repeats(const Renumbering& renumber, SpooledGraph& graph) {
  std::optional<ExternalSorter::Record> first_fault;
  Edge edge{0, 0};
  std::uint64_t copies = 0;
  std::vector<std::uint64_t> lines;
  const auto end_edge = [&] {
    if (!lines.empty()) schedule(edge_key(renumber(edge.u), renumber(edge.v)), lines, graph);
    lines.clear();
    copies = 0;
  };
  by_edge_.drain([&](const ExternalSorter::Record& record) {
    if (edge_with_key(record.key) != edge) end_edge();
    edge = edge_with_key(record.key);
    const bool deletes = record.value % 2 == 1;
    if (deletes && copies == 0) {
      if (!first_fault || record.value < first_fault->value) first_fault = record;
    } else if ((deletes ? --copies : copies++) == 0) {
      lines.push_back(record.value / 2);
    } else {
      ++graph.preparation.repeats_dropped;
    }
  });
  end_edge();
  if (!first_fault) return;
  const auto [u, v] = edge_with_key(first_fault->key);
  refuse_deletion(options_.file_name, first_fault->value / 2, graph.names[renumber(u)],
                  graph.names[renumber(v)]);
}

// In every order, the updates of one edge keep their own.
void UpdateSpool::schedule(std::uint64_t key, std::vector<std::uint64_t>& lines,
                           SpooledGraph& graph) {
  if (lines.size() % 2 == 1) graph.edges.add(edge_with_key(key));
  if (options_.order == "random") {
    Random random(scramble(options_.seed) + key, "update order");
    for (std::uint64_t& time : lines) time = random.next();
    std::sort(lines.begin(), lines.end());
  }
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (options_.order == "sorted") {
      by_time_.add({key, i});
    } else {
      by_time_.add({lines[i], i % 2 == 0 ? key : std::rotl(key, 32)});
    }
  }
}

}  // namespace menger
