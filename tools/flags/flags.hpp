// The flags that several commands share, and what is read from them.
#pragma once

#include "tools/cli/command.hpp"

namespace menger {

Flag json_flag();
Flag seed_flag();
Flag split_flag();
Flag timeout_flag();
Flag transcript_flag();
std::vector<Flag> query_flags();
std::vector<Flag> sketch_flags();
std::vector<Flag> search_flags(const Extensions& extensions);
std::vector<Flag> protocol_flags(const Extensions& extensions);
std::vector<Flag> link_flags();

/// The value of a flag or an argument that must be there.
std::string required(const Options& options, const std::string& name, std::string_view usage);

/// --seed, or a fresh one.
std::uint64_t seed_from(const Options& options);
double timeout_from(const Options& options);

/// A link on which a run's time is estimated.
struct LinkModel {
  double latency_seconds;
  /// Zero for no limit.
  double bits_per_second;

  double seconds_for(std::uint64_t rounds, std::uint64_t bits) const;
};
std::optional<LinkModel> link_model_from(const Options& options);

}  // namespace menger
