#include "congest/network.hpp"

#include <fmt/format.h>

#include "core/cut.hpp"
#include "menger/union_find.hpp"

namespace menger::congest {
namespace {

constexpr unsigned kIdsPerRound = 4;
constexpr std::uint64_t kMessagesPerProgress = 1 << 16;
// Prefetching: how many events and nodes ahead, and how many cache lines of a frame.
constexpr std::size_t kLookAhead = 8;
constexpr std::size_t kFramesAhead = 3;
constexpr std::size_t kFrameLines = 6;

void require_connected(const Graph& graph) {
  if (graph.vertex_count() == 0) throw InputError("a network needs a vertex");
  UnionFind parts(graph.vertex_count(), unmetered());
  Vertex count = graph.vertex_count();
  graph.for_each_edge([&](Vertex u, Vertex v) { count -= parts.unite(u, v) ? 1U : 0U; });
  if (count == 1) return;
  throw InputError(fmt::format(
      "the graph has {} components, so it is no network; --largest-component takes the largest",
      count));
}

detail::Common common_knowledge(Vertex n, const Simulation& simulation) {
  Question question{simulation.goal,       simulation.query.at_least,
                    simulation.wants_list, simulation.root.has_value(),
                    simulation.error,      simulation.epsilon};
  if (simulation.query.between_sets()) question.goal = Goal::st_cut;
  if (simulation.query.sink) question.goal = Goal::sink_cut;
  const unsigned id_bits = bits_for(n - 1);
  return {question, n, id_bits, simulation.link_bits.value_or(kIdsPerRound * id_bits),
          simulation.seed};
}

}  // namespace

Network::Network(const Graph& graph, const Simulation& simulation)
    : simulation_(simulation),
      common_(common_knowledge(graph.vertex_count(), simulation)),
      meter_(simulation, common_.link_bits),
      calendar_(graph.vertex_count()),
      arenas_(graph.vertex_count() / Calendar::kBlockSize + 1, Arena(slabs_)),
      nodes_(graph.vertex_count()),
      links_(2 * graph.edge_count()),
      outputs_(graph.vertex_count()),
      tasks_(graph.vertex_count()) {
  std::vector<Port> ports_seen(nodes_.size(), 0);
  detail::Link* link = links_.data();
  for (Vertex v = 0; v < nodes_.size(); ++v) {
    Node& node = nodes_[v];
    node.common_ = &common_;
    node.network_ = this;
    node.links_ = link;
    node.neighbours_ = graph.neighbours(v).data();
    node.id_ = v;
    node.degree_ = graph.degree(v);
    for (const Vertex w : graph.neighbours(v)) (link++)->far_port = ports_seen[w]++;
  }
  const Query& query = simulation.query;
  for (const Vertex v : query.from) nodes_[v].role_.is_from = true;
  for (const Vertex v : query.to) nodes_[v].role_.is_to = true;
  if (query.sink) nodes_[*query.sink].role_.is_sink = true;
  if (simulation.root) nodes_[*simulation.root].role_.is_root = true;
  if (simulation.on_note) common_.notebook = this;
}

void Network::add(Note note) {
  const std::string& phase = meter_.name_of(nodes_[note.author].phase_);
  simulation_.on_note(std::move(note), common_.round, phase);
}

Run Network::run(const NodeProgram& program) {
  running_ = common_.vertex_count;
  for (Node& node : nodes_) {
    tasks_[node.id_] = program(node);
    tasks_[node.id_].start(trampoline_);
    run_node(node);
  }
  std::uint64_t next_progress = 0;
  while (running_ > 0) {
    if (!calendar_.advance()) report_stuck();
    common_.round = calendar_.now();
    for (const Vertex block : calendar_.blocks_due()) run_block(block);
    meter_.flush_trace(common_.round);
    if (simulation_.progress && meter_.messages() >= next_progress) {
      simulation_.progress(common_.round, meter_.current_phase());
      next_progress = meter_.messages() + kMessagesPerProgress;
    }
  }
  return {std::move(outputs_), meter_.finish(common_.round)};
}

/// Lists, in order, the nodes that then have something to do.
void Network::deliver_block(Vertex block) {
  std::array<std::uint64_t, Calendar::kBlockSize / 64> touched{};
  std::vector<Event>& events = calendar_.events_of(block);
  for (std::size_t i = 0; i < events.size(); ++i) {
    if (i + 2 * kLookAhead < events.size()) {
      __builtin_prefetch(&nodes_[events[i + 2 * kLookAhead].node].links_);
      const Event& soon = events[i + kLookAhead];
      if (soon.port != kNoPort)
        __builtin_prefetch(&nodes_[soon.node].links_[soon.port].first_letter);
    }
    const Vertex place = events[i].node % Calendar::kBlockSize;
    touched[place / 64] |= std::uint64_t{1} << place % 64;
    if (events[i].port != kNoPort) deliver(events[i]);
  }
  due_.clear();
  Node* first = &nodes_[std::size_t{block} * Calendar::kBlockSize];
  for (std::size_t word = 0; word < touched.size(); ++word) {
    for (std::uint64_t rest = touched[word]; rest != 0; rest &= rest - 1) {
      Node& node = first[64 * word + static_cast<std::size_t>(std::countr_zero(rest))];
      if (node.suspended_ && node.is_due(node.awaited_, node.until_)) due_.push_back(&node);
    }
  }
}

void Network::run_block(Vertex block) {
  deliver_block(block);
  if (!due_.empty()) meter_.check_limit(common_.round);
  for (std::size_t i = 0; i < due_.size(); ++i) {
    if (i + kFramesAhead < due_.size()) {
      const auto* frame = static_cast<const char*>(due_[i + kFramesAhead]->suspended_.address());
      for (std::size_t line = 0; line < kFrameLines; ++line) __builtin_prefetch(frame + 64 * line);
    }
    trampoline_.next = std::exchange(due_[i]->suspended_, nullptr);
    run_node(*due_[i]);
  }
}

void Network::run_node(Node& node) {
  trampoline_.run();
  last_activity_ = common_.round;
  if (!node.suspended_) {
    --running_;
    try {
      std::exchange(tasks_[node.id_], {}).await_resume();
    } catch (const PeerError& error) {
      report_fault(node, error.what());
    }
  }
  if (was_misread_) report_fault(node, "");
}

void Network::deliver(Event& event) {
  if (free_letter_ == kNoLetter) {
    if (letters_.size() == kNoLetter) throw LimitError("over 2^32 messages are waiting");
    free_letter_ = static_cast<std::uint32_t>(letters_.size());
    letters_.emplace_back();
  }
  const std::uint32_t letter = free_letter_;
  free_letter_ = std::exchange(letters_[letter].next, kNoLetter);
  letters_[letter].message = std::move(event.message);

  Node& node = nodes_[event.node];
  detail::Link& link = node.links_[event.port];
  (link.first_letter == kNoLetter ? link.first_letter : letters_[link.last_letter].next) = letter;
  link.last_letter = letter;
  node.list_as_ready(event.port);
}

Message Network::remove_letter(detail::Link& link) {
  const std::uint32_t letter = link.first_letter;
  link.first_letter = std::exchange(letters_[letter].next, free_letter_);
  free_letter_ = letter;
  if (!was_misread_) {
    last_taken_ = &link;
    last_taken_bits_ = letters_[letter].message.size();
  }
  return std::move(letters_[letter].message);
}

Run simulate(const Graph& graph, const Simulation& simulation, const NodeProgram& program) {
  require_connected(graph);
  check_query(simulation.query, graph.vertex_count());
  if (simulation.root >= graph.vertex_count()) throw InputError("the root is not a vertex");
  if (simulation.link_bits == 0U || simulation.link_bits > kMostLinkBits) {
    throw InputError("a link carries from 1 to 2^30 bits a round");
  }
  return Network(graph, simulation).run(program);
}

}  // namespace menger::congest
