#include "streaming/replay.hpp"

#include <sys/stat.h>

#include <set>

#include "core/check.hpp"
#include "core/random.hpp"
#include "core/stopwatch.hpp"
#include "core/text.hpp"
#include "streaming/external_sort.hpp"
#include "streaming/update_spool.hpp"

namespace menger {
namespace {

using Record = ExternalSorter::Record;

/// Empty for what is not a regular file, which cannot be read again anyway.
std::vector<std::int64_t> fingerprint(const std::string& path) {
  struct stat status {};
  if (path == "-" || stat(path.c_str(), &status) != 0 || !S_ISREG(status.st_mode)) return {};
  return {static_cast<std::int64_t>(status.st_ino), status.st_size, status.st_ctim.tv_sec,
          status.st_ctim.tv_nsec};
}

/// Visits the first record of each key.
template <class Visit>
void drain_distinct(ExternalSorter& sorter, Preparation& preparation, Visit visit) {
  ++preparation.sorts;
  std::optional<std::uint64_t> previous;
  sorter.drain([&](const Record& record) {
    if (std::exchange(previous, record.key) != record.key) return visit(record);
    ++preparation.repeats_dropped;
  });
}

/// Puts provisional edges into their final numbers and order, without repeats.
void make_stream(EdgeFile& raw, const Renumbering& renumber, const ReplayOptions& options,
                 SpooledGraph& graph) {
  const auto for_each_key = [&](auto visit) {
    std::uint64_t done = 0;
    raw.for_each_block([&](std::span<const Edge> block) {
      for (const auto [u, v] : block) visit(edge_key(renumber(u), renumber(v)));
      if (options.progress) options.progress(done += block.size());
    });
  };
  const auto keep_key = [&](std::uint64_t key) { graph.edges.add(edge_with_key(key)); };
  const auto keep_value = [&](const Record& record) { keep_key(record.value); };
  if (options.order == "file" && options.assume_simple) return for_each_key(keep_key);

  ExternalSorter by_edge(options.sort_records);
  if (options.order != "file") {
    // Scrambling is one to one, so in the random order too only copies of an edge share a key.
    const bool shuffles = options.order == "random";
    const std::uint64_t salt = Random(options.seed, "stream order").next();
    for_each_key([&](std::uint64_t key) {
      by_edge.add({shuffles ? scramble(key + salt) : key, key});
    });
    return drain_distinct(by_edge, graph.preparation, keep_value);
  }

  // The file's order, with the first copy of each edge.
  std::uint64_t place = 0;
  for_each_key([&](std::uint64_t key) { by_edge.add({key, place++}); });
  ExternalSorter by_place(options.sort_records);
  drain_distinct(by_edge, graph.preparation, [&](const Record& record) {
    by_place.add({record.value, record.key});
  });
  if (graph.preparation.repeats_dropped == 0) return for_each_key(keep_key);
  drain_distinct(by_place, graph.preparation, keep_value);
}

}  // namespace

void SpooledGraph::replay(detail::Pass& pass, const std::function<void(std::uint64_t)>& progress) {
  check_source();
  std::uint64_t done = 0;
  std::vector<EdgeUpdate> decoded;
  (updates ? *updates : edges).for_each_block([&](std::span<const Edge> block) {
    if (updates) {
      decoded.resize(block.size());
      std::ranges::transform(block, decoded.begin(), [](Edge edge) {
        return EdgeUpdate{std::min(edge.u, edge.v), std::max(edge.u, edge.v),
                          edge.u < edge.v ? 1 : -1};
      });
      pass.feed_updates(decoded);
    } else {
      pass.feed(block);
    }
    if (progress) progress(done += block.size());
  });
  check_source();
}

void spool(const std::function<void(const GraphSink&)>& produce, const ReplayOptions& options,
           const std::function<void(SpooledGraph&)>& use) {
  EdgeFile raw;
  Stopwatch stopwatch;
  const auto take_edges = [&](std::span<const Edge> edges) {
    for (const Edge& edge : edges) raw.add(edge);
    if (options.progress) options.progress(raw.size());
  };
  std::optional<UpdateSpool> updates;
  const auto take_updates = [&](std::span<const ParsedUpdate> batch) {
    if (!updates) updates.emplace(options);
    updates->add(batch);
  };
  const auto take_graph = [&](ParsedGraph parsed) {
    SpooledGraph graph{std::move(parsed.names), std::move(parsed.notes), {}, {}, [] {}};
    if (updates) {
      updates->finish(parsed.renumber, graph);
    } else {
      make_stream(raw, parsed.renumber, options, graph);
    }
    updates.reset();
    raw = EdgeFile();
    graph.preparation.seconds = stopwatch.seconds();
    if (graph.preparation.repeats_dropped > 0) {
      graph.notes.push_back("dropped " +
                            counted(graph.preparation.repeats_dropped, "repeated edge"));
    }
    use(graph);
    stopwatch = Stopwatch();
  };
  produce({take_graph, take_edges, take_updates});
}

SpooledGraph spool_updates(Vertex n, std::span<const EdgeUpdate> updates) {
  SpooledGraph graph{VertexNames(n), {}, {}, {}, [] {}, EdgeFile()};
  std::set<std::uint64_t> present;
  for (const auto [u, v, change] : updates) {
    const Edge edge = edge_with_key(edge_key(u, v));
    graph.updates->add(change > 0 ? edge : Edge{edge.v, edge.u});
    if (present.erase(edge_key(u, v)) == 0) present.insert(edge_key(u, v));
    MENGER_CHECK(present.contains(edge_key(u, v)) == (change > 0));
  }
  for (const std::uint64_t key : present) graph.edges.add(edge_with_key(key));
  return graph;
}

void spool_graphs(const std::string& path, const ReadOptions& read, const ReplayOptions& options,
                  const std::function<void(SpooledGraph&)>& use) {
  const auto check_source = [&, original = fingerprint(path)] {
    if (fingerprint(path) != original) throw InputError(path + " changed while it was streamed");
  };
  const File file = File::open_to_read(path);
  ReplayOptions of_file = options;
  of_file.file_name = file.name();
  spool([&](const GraphSink& sink) { parse_graphs(file, read, sink); }, of_file,
        [&](SpooledGraph& graph) {
          graph.check_source = check_source;
          use(graph);
        });
}

}  // namespace menger
