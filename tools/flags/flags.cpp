#include "tools/flags/flags.hpp"

#include <fmt/format.h>

#include "core/random.hpp"
#include "core/text.hpp"
#include "options/method_options.hpp"
#include "protocols/methods/methods.hpp"

namespace menger {
namespace {

using Unit = std::pair<std::string_view, double>;

/// A number, perhaps followed by one of `units`, times that unit.
std::optional<double> quantity(std::string_view text, std::initializer_list<Unit> units) {
  for (const auto& [suffix, factor] : units) {
    if (!text.ends_with(suffix)) continue;
    const std::optional<double> number =
        to_real(trimmed(text.substr(0, text.size() - suffix.size())));
    if (number && *number >= 0 && *number < 1e18) return *number * factor;
  }
  return std::nullopt;
}

}  // namespace

Flag json_flag() { return {"json", "", "Print one JSON object a line, and nothing else"}; }
Flag seed_flag() { return {"seed", "N", "The random seed; new by default, and always printed"}; }
Flag split_flag() { return {"split", "HOW", "Divide the edges: random, halves, stars or alice"}; }
Flag timeout_flag() {
  return {"timeout", "SECONDS", "How long to wait for an absent or silent peer (60)"};
}
Flag transcript_flag() { return {"transcript", "FILE", "Record the conversation"}; }

std::vector<Flag> query_flags() {
  return {
      {"from", "S", "With --to: the smallest S-T separator. Repeat it, or use commas, for a set",
       Flag::Kind::repeated},
      {"to", "T", "The other end, or set", Flag::Kind::repeated},
      {"sink", "T", "The smallest cut that has T on one side"},
      {"at-least", "K", "Only decide whether the connectivity is K or more; exit 1 if not"}};
}

std::vector<Flag> sketch_flags() {
  return {{"threshold", "T", "sketch: find sides of up to T vertices from the sketches"},
          {"samples", "N", "sketch: find larger sides from N sampled sources"},
          {"constants", "tuned|paper", "Our constants (tuned), or those that the authors print"}};
}

std::vector<Flag> search_flags(const Extensions& extensions) {
  std::vector<Flag> flags{
      {"algorithm", "NAME",
       "The streaming algorithm:" + method_help(stream_table(extensions.algorithms))},
      seed_flag(),
      {"error", "P", "Bound on the chance that the cut is not minimum (1e-6)"},
      {"matcher", "NAME",
       "sketch in a stream: run this matching algorithm for each sampled source: lazy, mirror-prox "
       "or your own"}};
  std::ranges::move(sketch_flags(), std::back_inserter(flags));
  return flags;
}

std::vector<Flag> protocol_flags(const Extensions& extensions) {
  return {
      {"protocol", "NAME", "The protocol:" + method_help(protocol_table(extensions))},
      {"lazy-budget", "BITS",
       "The bits after which an s-t cut changes from lazy to cutting-plane (4 n log2² n)"},
      {"guarantee", "", "Use the cutting plane at any size, so sketch keeps its Õ(n^1.5) bound"},
      timeout_flag(),
      transcript_flag()};
}

std::vector<Flag> link_flags() {
  return {{"latency", "TIME",
           "Estimate the time on a link with this one-way delay: seconds, or as in 20ms"},
          {"bandwidth", "RATE", "The same for a link of this many bits a second, such as 100M"}};
}

std::string required(const Options& options, const std::string& name, std::string_view usage) {
  if (!options.has(name)) throw InputError(fmt::format("missing {}; see --help", usage));
  return options.text(name);
}

std::uint64_t seed_from(const Options& options) {
  return options.has("seed") ? search_settings_from(options).seed : fresh_seed();
}

double timeout_from(const Options& options) {
  return options.real("timeout", 0.05, 1e7).value_or(60);
}

double LinkModel::seconds_for(std::uint64_t rounds, std::uint64_t bits) const {
  return static_cast<double>(rounds) * latency_seconds +
         (bits_per_second > 0 ? static_cast<double>(bits) / bits_per_second : 0);
}

std::optional<LinkModel> link_model_from(const Options& options) {
  if (!options.has("latency") && !options.has("bandwidth")) return std::nullopt;
  const auto latency =
      quantity(options.text("latency", "0"), {{"", 1}, {"s", 1}, {"ms", 1e-3}, {"us", 1e-6}});
  if (!latency) {
    throw InputError("--latency must be a time such as 0.02 or 20ms, not " +
                     quoted_text(options.text("latency")));
  }
  if (!options.has("bandwidth")) return LinkModel{*latency, 0};
  std::string rate = options.text("bandwidth");
  for (const std::string_view unit : {"bit/s", "bit", "bps"}) {
    if (rate.ends_with(unit)) rate.resize(rate.size() - unit.size());
  }
  const auto bandwidth = quantity(rate, {{"", 1}, {"k", 1e3}, {"K", 1e3}, {"M", 1e6}, {"G", 1e9}});
  if (!bandwidth || *bandwidth < 1) {
    throw InputError("--bandwidth must be bits a second, such as 1e6 or 100M, not " +
                     quoted_text(options.text("bandwidth")));
  }
  return LinkModel{*latency, *bandwidth};
}

}  // namespace menger
