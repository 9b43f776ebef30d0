#include "streaming/stream_oracle.hpp"

#include <cmath>

#include "core/certificate.hpp"
#include "core/random.hpp"
#include "menger/union_find.hpp"
#include "streaming/pass_state.hpp"
#include "streaming/store.hpp"

namespace menger {
namespace {

/// A denser sample of edges takes more space, and leaves fewer flows that need crossing passes.
constexpr double kLeastSampleDegree = 12;  // `tuning-space`
/// After this many crossing passes the sample is doubled.
constexpr std::uint64_t kPassesPerSample = 6;  // `tuning-space`
/// Signs that paths are long and forced: one flow gets stuck this often, or this many cuts are open
/// again after a crossing pass.
constexpr std::size_t kRevealsThatStall = 12;  // `tuning-space`
constexpr std::size_t kCutsThatStall = 128;    // `tuning-space`

}  // namespace

StreamOracle::StreamOracle(EdgeStream& stream, std::uint64_t seed)
    : stream_(stream),
      n_(stream.vertex_count()),
      salt_(Random(seed, "edge sample").next()),
      degrees_(stream.memory()),
      open_cuts_(n_, stream.memory()) {
  note = stream.note;
}

Survey StreamOracle::survey(const Query& query) {
  Survey survey = blank_survey(query, n_, stream_.memory());
  Terminals& terminals = survey.terminals;
  degrees_.assign(n_, 0);
  const auto arc = [&](Vertex u, Vertex v) {
    ++degrees_[u];
    if (terminals.sources.contains(u)) terminals.starts.insert(v);
    if (terminals.sinks.contains(u)) terminals.ends.insert(v);
  };
  const auto on_edge = [&](Vertex u, Vertex v) {
    arc(u, v);
    arc(v, u);
  };
  stream_.pass("degrees", on_edge, fixed_length(degrees_), bit_rows(terminals.starts.words(), n_),
               bit_rows(terminals.ends.words(), n_));
  terminals.starts -= terminals.sources;
  terminals.ends -= terminals.sinks;
  for (Vertex& degree : degrees_) degree = std::min(degree, n_ - 1);
  edge_count_ = std::accumulate(degrees_.begin(), degrees_.end(), std::uint64_t{1}) / 2;
  if (!query.between_sets()) survey.degrees = degrees_;
  return survey;
}

// A sum is stored in 16 bits, and so is its entry in the table of powers.
QuestionCosts StreamOracle::question_costs() const { return {static_cast<double>(n_), 32, true}; }

BitMatrix StreamOracle::neighbourhoods(const VertexSet& vertices) {
  BitMatrix rows(vertices.size(), n_, stream_.memory());
  Vec<Vertex> slots(n_, kNoVertex, stream_.memory());
  Vertex next = 0;
  for_each_member(vertices, [&](Vertex v) { slots[v] = next++; });
  const auto on_edge = [&](Vertex u, Vertex v) {
    if (slots[u] != kNoVertex) rows.set(slots[u], v);
    if (slots[v] != kNoVertex) rows.set(slots[v], u);
  };
  stream_.pass("rows", on_edge, bit_rows(rows.words(), n_));
  if (note) {
    std::vector<Edge> edges;
    for_each_member(vertices, [&](Vertex u) {
      for_each_member(rows.row(slots[u]), [&](Vertex v) {
        if (u < v || !vertices.contains(v)) edges.push_back({u, v});
      });
    });
    tell_kept("Keeps the {} at the vertices that it asked about.", edges);
  }
  return rows;
}

void StreamOracle::sketch(SketchBlock& block, const VertexSet& whose) {
  SketchFiller filler(block, whose);
  const auto on_edge = [&](Vertex u, Vertex v) {
    filler.add_neighbour(u, v);
    filler.add_neighbour(v, u);
  };
  const auto is_reduced = [prime = block.field().prime()](Residue sum) { return sum < prime; };
  stream_.pass("sketches", on_edge, fixed_length(block.all_sums(), is_reduced),
               fixed_length(block.all_checksums()));
}

std::uint64_t StreamOracle::certificate_buffer_edges(Vertex k) const {
  return std::min(edge_count_, std::uint64_t{2} * k * n_);
}

// The buffer, its graph and, if the buffer ever fills, the forests; then the solver's arrays.
double StreamOracle::certificate_bits(Vertex k) const {
  const std::uint64_t edges = certificate_buffer_edges(k);
  return static_cast<double>(edges) * (edges < edge_count_ ? 160 : 128) + 320.0 * n_;
}

// A certificate of a certificate and more edges is one of all the edges, so a full buffer is
// thinned and filled again.
Graph StreamOracle::certificate(Vertex k, const VertexSet& whole) {
  const Memory memory = stream_.memory();
  const std::uint64_t room = certificate_buffer_edges(k);
  Vec<Edge> buffer(memory);
  Vec<Edge> at_whole(memory);
  if (!degrees_.empty()) buffer.reserve(room);
  const auto on_edge = [&](Vertex u, Vertex v) {
    if (whole.contains(u) || whole.contains(v)) at_whole.push_back({u, v});
    if (k == 0) return;
    if (buffer.size() >= std::uint64_t{2} * k * n_) {
      const Vec<Edge> thinned = sparse_certificate(Graph(n_, buffer, memory), k);
      buffer.assign(thinned.begin(), thinned.end());
    }
    buffer.push_back({u, v});
  };
  stream_.pass("certificate", on_edge, edge_list(buffer, n_), edge_list(at_whole, n_));
  Graph graph(n_, buffer, memory);
  buffer = Vec<Edge>(memory);
  return at_whole.empty() ? std::move(graph) : graph.with_edges(at_whole);
}

// Every flow left open costs 2n bits, so the more flows, the more a dense sample is worth.
double StreamOracle::sample_degree_for(std::size_t flows) const {
  return std::max(kLeastSampleDegree, std::min(std::sqrt(n_) / 3, static_cast<double>(flows) / 32));
}

double StreamOracle::flow_bits(std::size_t count) const {
  const double edges =
      std::min(static_cast<double>(edge_count_), n_ * sample_degree_for(count) / 2);
  return 128 * edges + 500.0 * n_;
}

EdgePool& StreamOracle::begin_flows(std::size_t count) {
  flows_ = count;
  sample_degree_ = sample_degree_for(count);
  // Adjacency arrays and their flow take some 400 bits a vertex besides the edges.
  const bool dense = n_ <= 32 * sample_degree_ + 400;
  pool_.emplace(Graph(n_, {}, stream_.memory()), dense);
  sample_edges();
  return *pool_;
}

// A spanning forest comes with the sample, for graphs that are long and thin.
void StreamOracle::sample_edges() {
  EdgePool& pool = pool_.value();
  Vec<Edge> sample(stream_.memory());
  sample.reserve(
      std::min(edge_count_, static_cast<std::uint64_t>(n_ * (sample_degree_ * 0.52 + 1))));
  {
    UnionFind forest(n_, stream_.memory());
    const auto on_edge = [&](Vertex u, Vertex v) {
      if (forest.unite(u, v) ||
          in_edge_sample(salt_, {u, v}, degrees_[u], degrees_[v], sample_degree_)) {
        sample.push_back({u, v});
      }
    };
    stream_.pass("edge sample", on_edge, edge_list(sample, n_), parent_links(forest));
  }
  pool.add(sample);
  tell_kept("Keeps a spanning forest and a random sample, {} in all, for its flows.", sample);
}

void StreamOracle::tell_kept(std::string_view text, std::span<const Edge> more) {
  if (!note) return;
  for (const auto [u, v] : more) noted_edges_.push_back({std::min(u, v), std::max(u, v)});
  std::ranges::sort(noted_edges_, {}, [](Edge edge) { return std::pair(edge.u, edge.v); });
  noted_edges_.erase(std::unique(noted_edges_.begin(), noted_edges_.end()), noted_edges_.end());
  note(text, how_many(more.size(), "edge"),
       highlighted_edges(noted_edges_, Note::Kind::held_edges));
}

void StreamOracle::give_up_if_allowed() const {
  if (may_give_up_ && storing_space_bits(n_, edge_count_) <= flow_bits(flows_)) {
    throw FlowsStalled(edge_count_);
  }
}

void StreamOracle::hear_reveals(std::size_t count) {
  if (count >= kRevealsThatStall) give_up_if_allowed();
}

// Asking about both extreme cuts finds a bottleneck at either end in the same pass.
void StreamOracle::pose_cut(const Terminals& terminals, Vertex deficit) {
  if (crossing_passes_ > 0 && open_cuts_.size() >= kCutsThatStall) give_up_if_allowed();
  EdgePool& pool = pool_.value();
  const auto quota = static_cast<Vertex>(std::min<std::uint64_t>(
      n_, 4 * std::uint64_t{deficit} + 16 + crossing_passes_ * n_ / (4 * flows_)));
  const Cut near = terminals.complete(pool.minimum_cut(Nearest::starts));
  const Cut far = terminals.complete(pool.minimum_cut(Nearest::ends));
  open_cuts_.add(near, quota);
  if (far.side != near.side) open_cuts_.add(far, quota);
}

std::optional<Cut> StreamOracle::answer_cuts() {
  EdgePool& pool = pool_.value();
  pool.drop_flow();
  OpenCuts::Answers answers = open_cuts_.answer(stream_);
  pool.add(answers.crossing_edges);
  tell_kept("Keeps {} across the cuts of its open flows.", answers.crossing_edges);
  if (++crossing_passes_ % kPassesPerSample == 0 && sample_degree_ < 2 * std::sqrt(n_)) {
    sample_degree_ *= 2;
    sample_edges();
  }
  return std::move(answers.proved);
}

}  // namespace menger
