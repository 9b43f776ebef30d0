#pragma once

#include "formats/formats.hpp"

namespace menger {

/// What Menger, SNAP and KONECT say about an edge list in its comments.
class EdgeComments {
 public:
  EdgeComments(const TextInput& input, Collector& graph) : input_(input), graph_(graph) {}

  void read(std::string_view line);
  /// Fails unless the edges since the last promise of their number keep it.
  void check_count();

  bool states_count() const { return promised_.has_value(); }
  Direction direction() const { return direction_; }
  bool is_ours() const { return is_ours_; }
  bool is_bipartite() const { return is_bipartite_; }

 private:
  void read_publishers_header(const std::vector<std::string_view>& words);

  const TextInput& input_;
  Collector& graph_;
  std::optional<std::uint64_t> promised_;
  /// Of the files that stand before the present one, where several are joined end to end.
  std::uint64_t earlier_edges_ = 0;
  Direction direction_ = Direction::unstated;
  bool is_ours_ = false;
  bool is_konect_ = false;
  bool is_bipartite_ = false;
};

}  // namespace menger
