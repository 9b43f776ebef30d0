// The engine behind `simulate`. It wakes only nodes with mail or a timer, and skips idle rounds.
#pragma once

#include <memory>

#include "congest/calendar.hpp"
#include "congest/meter.hpp"

namespace menger::congest {

inline constexpr std::uint32_t kNoLetter = ~std::uint32_t{0};

/// One end of an edge.
struct detail::Link {
  /// The last round in which the link is known to carry bits away, and how many.
  Round last_round = 0;
  std::uint32_t last_bits = 0;
  /// The port at the other end.
  Port far_port = 0;
  std::uint64_t bits_sent = 0;

  /// The mail that has come in.
  std::uint32_t first_letter = kNoLetter;
  std::uint32_t last_letter = kNoLetter;
  Port next_ready = kNoPort;
  bool is_listed = false;
  bool is_held = false;
};

/// What the arenas of a run draw on. A large run gets huge pages, if the system has them.
class Slabs {
 public:
  std::span<std::byte> take_chunk();

 private:
  struct Release {
    void operator()(std::byte* slab) const;
  };

  std::vector<std::unique_ptr<std::byte, Release>> slabs_;
  std::span<std::byte> rest_;
};

class Network final : private Notebook {
 public:
  Network(const Graph& graph, const Simulation& simulation);
  Run run(const NodeProgram& program);

 private:
  friend class Node;

  struct Letter {
    Message message;
    std::uint32_t next = kNoLetter;
  };

  void add(Note note) override;
  void deliver(Event& event);
  Message remove_letter(detail::Link& link);
  void deliver_block(Vertex block);
  void run_block(Vertex block);
  void run_node(Node& node);
  [[noreturn]] void report_stuck() const;
  /// The node misread a message, or else ended with this error.
  [[noreturn]] void report_fault(const Node& node, const std::string& fault);

  const Simulation& simulation_;
  detail::Common common_;
  Meter meter_;
  Calendar calendar_;
  Slabs slabs_;
  /// One for each block.
  std::vector<Arena> arenas_;
  std::vector<Node> nodes_;
  std::vector<detail::Link> links_;
  std::vector<Output> outputs_;
  /// A pool, in which the letter freed last is used first and so is still in the cache.
  std::vector<Letter> letters_;
  std::uint32_t free_letter_ = kNoLetter;
  /// Of the block at hand.
  std::vector<Node*> due_;
  Vertex running_ = 0;
  Round last_activity_ = 0;
  bool was_misread_ = false;
  /// The link and size of the last message that was taken before any misreading.
  const detail::Link* last_taken_ = nullptr;
  std::uint32_t last_taken_bits_ = 0;
  detail::Trampoline trampoline_;
  /// Last, since their frames refer to the rest.
  std::vector<Task<>> tasks_;
};

}  // namespace menger::congest
