// What a streaming algorithm sees: the edges, a pass at a time, and counted memory.
#pragma once

#include <cstring>
#include <functional>
#include <string>
#include <string_view>
#include <tuple>

#include "menger/bits.hpp"
#include "menger/error.hpp"
#include "menger/notes.hpp"
#include "menger/solve.hpp"

namespace menger {

/// Wraps a piece of a pass's state with a test that it must pass when it arrives from a peer.
template <class State, class Test>
struct Checked {
  State& state;
  Test is_sound;
};

/// One step of a stream with deletions.
struct EdgeUpdate {
  Vertex u;
  Vertex v;
  /// +1 inserts the edge, and -1 deletes it.
  int change;
  friend bool operator==(const EdgeUpdate&, const EdgeUpdate&) = default;
};

/// A stream with deletions met a pass that takes insertions only.
struct DeletionsRefused : InputError {
  using InputError::InputError;
};

class EdgeStream;

namespace detail {

template <class T>
concept PlainData = std::has_unique_object_representations_v<T> || std::is_floating_point_v<T> ||
    std::is_same_v<T, bool>;

template <PlainData T>
void save(BitWriter& out, const T& value) {
  const auto* bytes = reinterpret_cast<const unsigned char*>(&value);
  for (std::size_t i = 0; i < sizeof(T); ++i) out.put(bytes[i], 8);
}
template <class T>
void save(BitWriter& out, const Vec<T>& items) {
  out.put_number(items.size());
  for (const T& item : items) save(out, item);
}
template <class State, class Test>
void save(BitWriter& out, const Checked<State, Test>& checked) {
  save(out, checked.state);
}

inline void load(BitReader& in, bool& value) { value = in.get(8) != 0; }
template <PlainData T>
void load(BitReader& in, T& value) {
  auto* bytes = reinterpret_cast<unsigned char*>(&value);
  for (std::size_t i = 0; i < sizeof(T); ++i) bytes[i] = static_cast<unsigned char>(in.get(8));
}
template <class T>
void load(BitReader& in, Vec<T>& items) {
  const std::uint64_t size = in.get_number(~std::uint64_t{0});
  while (items.size() > size) items.pop_back();
  // Items are added as they are read, so a false length cannot claim memory.
  for (std::uint64_t i = 0; i < size; ++i) {
    if constexpr (PlainData<T>) {
      if (i == items.size()) items.emplace_back();
    } else {
      if (i == items.size()) items.emplace_back(items.get_allocator());
    }
    load(in, items[i]);
  }
}
template <class State, class Test>
void load(BitReader& in, Checked<State, Test>& checked) {
  load(in, checked.state);
  if (!checked.is_sound(checked.state)) throw PeerError("the state of a pass arrived unsound");
}

/// One pass, as the thing that replays edges sees it.
class Pass {
 public:
  virtual ~Pass() = default;
  virtual void feed(std::span<const Edge> edges) = 0;
  virtual void save_state(BitWriter& out) const = 0;
  virtual void load_state(BitReader& in) = 0;
  virtual bool takes_deletions() const { return false; }
  /// Requires takes_deletions().
  virtual void feed_updates(std::span<const EdgeUpdate> /*updates*/) {}
};

template <class OnEdge, class... State>
class PassOver final : public Pass {
 public:
  explicit PassOver(OnEdge& on_edge, State&... state) : on_edge_(on_edge), state_(state...) {}
  void feed(std::span<const Edge> edges) override {
    for (const Edge& edge : edges) {
      if constexpr (kTakesDeletions) {
        on_edge_(edge.u, edge.v, 1);
      } else {
        on_edge_(edge.u, edge.v);
      }
    }
  }
  bool takes_deletions() const override { return kTakesDeletions; }
  void feed_updates([[maybe_unused]] std::span<const EdgeUpdate> updates) override {
    if constexpr (kTakesDeletions) {
      for (const EdgeUpdate& update : updates) on_edge_(update.u, update.v, update.change);
    }
  }
  void save_state(BitWriter& out) const override {
    std::apply([&](const auto&... part) { (save(out, part), ...); }, state_);
  }
  void load_state(BitReader& in) override {
    std::apply([&](auto&... part) { (load(in, part), ...); }, state_);
  }

 private:
  static constexpr bool kTakesDeletions =
      !std::is_invocable_v<OnEdge&, const Vertex&, const Vertex&>;

  OnEdge& on_edge_;
  std::tuple<State&...> state_;
};

/// Runs a pass that was put together at run time.
inline void run_pass(EdgeStream& stream, std::string_view purpose, Pass& pass,
                     std::size_t stack_bytes);

}  // namespace detail

class EdgeStream {
 public:
  virtual ~EdgeStream() = default;

  virtual Vertex vertex_count() const = 0;
  /// All that the algorithm allocates must come from here.
  virtual Memory memory() = 0;
  /// Whether edges are deleted as well as inserted. The question is then about the final graph.
  virtual bool has_deletions() const { return false; }

  /// Calls `on_edge(u, v)` for every edge. `state` lists all that `on_edge` changes: numbers,
  /// structs without padding, and Vecs of those, to any depth. It is what Alice and Bob hand to
  /// each other when the algorithm runs as a protocol. Throws LimitError past the allowed passes.
  ///
  /// To take deletions, write `on_edge(u, v, int change)`, where `change` is +1 or -1. The updates
  /// of one edge alternate and start with +1. On a stream with deletions, an `on_edge` without
  /// `change` throws DeletionsRefused before it sees any edge.
  template <class OnEdge, class... State>
  void pass(std::string_view purpose, OnEdge on_edge, State&&... state) {
    detail::PassOver<OnEdge, std::remove_reference_t<State>...> body(on_edge, state...);
    run_pass(purpose, body, (std::size_t{0} + ... + sizeof(state)));
  }

  /// Called as `note("text", ...)`, for --explain. Notes take none of the counted memory.
  Notes note;

 private:
  friend void detail::run_pass(EdgeStream& stream, std::string_view purpose, detail::Pass& pass,
                               std::size_t stack_bytes);

  /// `stack_bytes` of the state lie outside the counted memory, and are charged for the pass.
  virtual void run_pass(std::string_view purpose, detail::Pass& pass, std::size_t stack_bytes) = 0;
};

inline void detail::run_pass(EdgeStream& stream, std::string_view purpose, Pass& pass,
                             std::size_t stack_bytes) {
  stream.run_pass(purpose, pass, stack_bytes);
}

struct StreamTask {
  EdgeStream& stream;
  const Query& query;
  std::uint64_t seed;
  /// The allowed chance of a cut that is not minimum.
  double error;
  /// False only if the algorithm runs as a protocol and the parties may share an edge.
  bool is_simple;
  /// The same as the stream's.
  Notes note = stream.note;
};

/// It must draw all its randomness from the seed.
using StreamAlgorithm = std::function<Answer(const StreamTask&)>;

}  // namespace menger
