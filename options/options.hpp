// Named options as a user gave them. They travel in this form between parties and into files, and
// become typed settings before any algorithm sees them.
#pragma once

#include <map>
#include <memory>

#include "menger/io.hpp"
#include "search/search.hpp"

namespace menger {

/// Names lack the leading dashes. A getter throws InputError that names the flag and its value.
class Options {
 public:
  using Values = std::map<std::string, std::vector<std::string>, std::less<>>;

  Options() = default;
  Options(std::initializer_list<std::pair<std::string, std::string>> pairs);

  const Values& values() const { return values_; }
  void add(const std::string& name, std::string value) {
    values_[name].push_back(std::move(value));
  }
  void set(const std::string& name, std::string value) { values_[name] = {std::move(value)}; }
  /// Those of `names` that are given.
  Options only(std::span<const std::string_view> names) const;

  bool has(std::string_view name) const { return values_.contains(name); }
  std::vector<std::string> all(std::string_view name) const;
  /// All values, each split at its commas.
  std::vector<std::string> list(std::string_view name) const;
  std::string text(std::string_view name, std::string_view fallback = {}) const;
  std::string choice(std::string_view name, std::span<const std::string_view> allowed) const;
  std::optional<std::uint64_t> whole(std::string_view name, std::uint64_t least,
                                     std::uint64_t most) const;
  std::optional<Vertex> count(std::string_view name, Vertex least = 0,
                              Vertex most = kMaxVertices) const;
  std::optional<double> real(std::string_view name, double least, double most) const;

  /// How each file was read under these options, by its name. It is kept for the command's summary:
  /// copies share it, and it is never sent or stored.
  using Readings = std::map<std::string, ReadAs>;
  const std::shared_ptr<Readings>& readings() const { return readings_; }

 private:
  Values values_;
  std::shared_ptr<Readings> readings_ = std::make_shared<Readings>();
};

/// From --from, --to, --sink and --at-least. A vertex is given by its name, or else by a label that
/// it alone has.
Query query_from(const Options& options, const VertexNames& names);

/// The options with names in place of labels, which no other party knows.
Options with_labels_resolved(Options options, const VertexNames& names);

/// From --seed, --error, --threshold, --samples and --constants.
SearchSettings search_settings_from(const Options& options);

}  // namespace menger
