#include <deque>
#include <map>

#include "congest/answers.hpp"
#include "tests/congest/networks.hpp"
#include "tests/support/testing.hpp"

namespace menger::congest {
namespace {

/// A node of the plain engine, which moves every bit and looks at every node in every round.
struct PlainNode {
  struct Pipe {
    std::deque<std::pair<Message, std::uint32_t>> messages_and_bits_left;
    std::deque<Message> arrived;
  };
  struct Pause {
    PlainNode* node;
    bool await_ready() const { return node->is_due(); }
    void await_suspend(std::coroutine_handle<> frame) const { node->suspended = frame; }
    void await_resume() const {}
  };

  Vertex id() const { return own_id; }
  Port degree() const { return static_cast<Port>(out.size()); }
  Round round() const { return now; }
  void send(Port port, const Message& message) {
    out[port].messages_and_bits_left.emplace_back(message, message.size());
  }
  std::uint64_t backlog(Port port) const {
    std::uint64_t bits = 0;
    for (const auto& queued : out[port].messages_and_bits_left) bits += queued.second;
    return bits;
  }
  std::optional<Mail> take(Port port) {
    std::deque<Message>& arrived = in[port]->arrived;
    if (arrived.empty()) return std::nullopt;
    Mail mail(port, std::move(arrived.front()), was_misread);
    arrived.pop_front();
    return mail;
  }
  Pause wait(Round time) { return pause(time, true); }
  Pause sleep_until(Round time) { return pause(time, false); }

  Pause pause(Round time, bool wakes) {
    until = time;
    wakes_for_mail = wakes;
    return {this};
  }
  bool is_due() const {
    const auto has_mail = [](const Pipe* pipe) { return !pipe->arrived.empty(); };
    return now >= until || (wakes_for_mail && std::ranges::any_of(in, has_mail));
  }

  Vertex own_id = 0;
  Round now = 0;
  std::vector<Pipe> out;
  std::vector<Pipe*> in;
  Round until = 0;
  bool wakes_for_mail = false;
  bool was_misread = false;
  std::coroutine_handle<> suspended;
};

/// Sends, sleeps and waits at random, and lets all that it sees steer what it does next.
template <class AnyNode>
Task<> chatter(AnyNode& node, Numbers& diary) {
  Random random(node.id(), "chatter");
  for (int step = 0; step < 30 && node.degree() > 0; ++step) {
    for (Port port = 0; port < node.degree(); ++port) {
      while (std::optional<Mail> mail = node.take(port)) {
        for (std::uint64_t words = mail->get_number(); words > 0; --words)
          diary.push_back(mail->get(23));
        diary.push_back(port);
      }
      diary.push_back(node.backlog(port));
    }
    diary.push_back(node.round());
    random = Random(random.next() + diary.size() + node.round(), "chatter");
    for (Vertex count = random.below(4); count > 0; --count) {
      const Vertex words = random.chance(0.1) ? random.below(20) : random.below(2);
      Message message = Message().put_number(words);
      for (Vertex i = 0; i < words; ++i) message.put(random.below(1 << 23), 23);
      node.send(random.below(node.degree()), message);
    }
    const Round until = node.round() + random.below(random.chance(0.1) ? 300 : 4);
    if (random.chance(0.7)) {
      co_await node.wait(until);
    } else {
      co_await node.sleep_until(until);
    }
  }
}

std::uint32_t move_bits(PlainNode::Pipe& pipe, std::uint32_t link_bits) {
  std::uint32_t moved = 0;
  auto& queue = pipe.messages_and_bits_left;
  for (; moved < link_bits && !queue.empty(); ++moved) {
    if (--queue.front().second > 0) continue;
    pipe.arrived.push_back(queue.front().first);
    queue.pop_front();
  }
  return moved;
}

Round run_plainly(const Graph& graph, std::uint32_t link_bits, std::vector<Numbers>& diaries,
                  std::vector<TraceRow>& trace) {
  std::vector<PlainNode> nodes(graph.vertex_count());
  for (Vertex v = 0; v < nodes.size(); ++v) nodes[v].out.resize(graph.degree(v));
  for (Vertex v = 0; v < nodes.size(); ++v) {
    nodes[v].own_id = v;
    for (Port port = 0; port < graph.degree(v); ++port) {
      nodes[graph.neighbours(v)[port]].in.push_back(&nodes[v].out[port]);
    }
  }
  detail::Trampoline trampoline;
  std::vector<Task<>> tasks;
  for (PlainNode& node : nodes) {
    tasks.emplace_back(chatter(node, diaries[node.id()])).start(trampoline);
    trampoline.run();
  }
  for (Round round = 1;; ++round) {
    bool is_busy = false;
    for (PlainNode& node : nodes) {
      node.now = round;
      is_busy = is_busy || node.suspended;
      for (Port port = 0; port < node.degree(); ++port) {
        const std::uint32_t bits = move_bits(node.out[port], link_bits);
        if (bits > 0) trace.push_back({round, node.id(), graph.neighbours(node.id())[port], bits});
        is_busy = is_busy || bits > 0;
      }
    }
    if (!is_busy) return round - 1;
    for (PlainNode& node : nodes) {
      if (node.suspended && node.is_due()) trampoline.next = std::exchange(node.suspended, nullptr);
      trampoline.run();
    }
  }
}

Graph one_edge() { return Graph(2, std::vector<Edge>{{0, 1}}); }

Task<> wait_in_vain(Node& node) {
  node.begin_phase("listening");
  Mail mail = co_await node.receive();
}

Task<> sleep_long(Node& node) { co_await node.sleep_until(Round{1} << 50); }

/// Sends 5 bits, and reads as many as the seed says. An error is caught.
Task<> read_some(Node& node) {
  node.send(0, Message(0, 5));
  Mail mail = co_await node.receive(0);
  try {
    mail.get(static_cast<unsigned>(node.seed()));
  } catch (const PeerError&) {
    mail.get(5);
  }
}

Task<> return_at_once() { co_return; }
Task<> call_often(Node& /*node*/) {
  for (int i = 0; i < 200'000; ++i) co_await return_at_once();
}

Task<> claim_cut(Node& node, Vertex size, Vertex member) {
  node.output().cut_size = size;
  node.output().is_in_cut = node.id() == member;
  co_return;
}

}  // namespace

TEST_CASE("the engine does what a plain round-by-round engine does") {
  Random random(1, "plain engine");
  for (int trial = 0; trial < 40; ++trial) {
    CAPTURE(trial);
    // The large one spans several of the engine's blocks.
    const Graph graph = trial == 1 ? regular(600, 4, 1).graph() : testing::random_network(random);
    const std::uint32_t link_bits = trial % 10 == 0 ? 1 : 1 + random.below(80);
    std::vector<Numbers> diaries(graph.vertex_count());
    std::vector<Numbers> plain_diaries = diaries;
    std::vector<TraceRow> trace;
    std::vector<TraceRow> plain_trace;
    Simulation simulation;
    simulation.link_bits = link_bits;
    simulation.trace = [&](const TraceRow& row) { trace.push_back(row); };
    const Run run =
        simulate(graph, simulation, [&](Node& node) { return chatter(node, diaries[node.id()]); });
    REQUIRE(run.costs.rounds == run_plainly(graph, link_bits, plain_diaries, plain_trace));
    REQUIRE((diaries == plain_diaries));
    REQUIRE((trace == plain_trace));

    std::map<std::pair<Vertex, Vertex>, std::uint64_t> totals;
    std::uint64_t bits = 0;
    std::uint64_t congestion = 0;
    for (const TraceRow& row : plain_trace) {
      bits += row.bits;
      congestion = std::max(congestion, totals[{row.from, row.to}] += row.bits);
    }
    REQUIRE(run.costs.bits == bits);
    REQUIRE(run.costs.congestion == congestion);
  }
}

TEST_CASE("idle rounds cost no time and count towards the limit") {
  Simulation simulation;
  simulation.max_rounds = Round{1} << 50;
  CHECK(simulate(one_edge(), simulation, sleep_long).costs.rounds == simulation.max_rounds);
  --simulation.max_rounds;
  CHECK_THROWS_AS(simulate(one_edge(), simulation, sleep_long), LimitError);
}

TEST_CASE("a stuck program is reported with its phase") {
  CHECK_THROWS_WITH(simulate(one_edge(), {}, wait_in_vain),
                    testing::Contains("stuck") && testing::Contains("listening"));
}

TEST_CASE("the length of a message cannot be probed") {
  Simulation simulation;
  simulation.seed = 5;
  CHECK(simulate(one_edge(), simulation, read_some).costs.bits == 10);
  for (const std::uint64_t width : {4U, 6U}) {
    simulation.seed = width;
    CHECK_THROWS_WITH(simulate(one_edge(), simulation, read_some),
                      testing::Contains("more or fewer bits"));
  }
  CHECK_THROWS_AS(Message(4, 2), PeerError);
}

TEST_CASE("calls between procedures do not grow the stack") {
  CHECK(simulate(one_edge(), {}, call_often).costs.rounds == 0);
}

TEST_CASE("outputs that are no answer are refused") {
  const Graph path(3, std::vector<Edge>{{0, 1}, {1, 2}});
  const auto answer = [&](Vertex size, Vertex member) {
    return cut_of(simulate(path, {}, [=](Node& node) { return claim_cut(node, size, member); }),
                  path, {});
  };
  CHECK(answer(1, 1).separation.value().cut == std::vector<Vertex>{1});
  CHECK_THROWS_AS(answer(1, 0), PeerError);
  CHECK_THROWS_AS(answer(2, 1), PeerError);
}

}  // namespace menger::congest
