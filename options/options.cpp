#include "options/options.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>

#include "core/text.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

std::optional<Vertex> find_by_name_or_label(std::string_view flag, const std::string& text,
                                            const VertexNames& names) {
  if (const std::optional<Vertex> v = names.find(text)) return v;
  const std::vector<Vertex> labelled = names.find_labelled(text);
  if (labelled.empty()) return std::nullopt;
  if (labelled.size() == 1) return labelled[0];
  throw InputError(fmt::format("--{}: {} vertices have the label {}; give an id, such as {} or {}",
                               flag, labelled.size(), quoted_text(text),
                               quoted_text(names[labelled[0]]), quoted_text(names[labelled[1]])));
}

/// A value is one vertex if it can be; otherwise its commas separate vertices.
std::vector<std::string> items_of(std::string_view flag, const std::string& value,
                                  const VertexNames& names) {
  return find_by_name_or_label(flag, value, names) ? std::vector{value} : split_at(value, ',');
}

std::vector<Vertex> vertices_from(const Options& options, std::string_view flag,
                                  const VertexNames& names) {
  std::vector<Vertex> vertices;
  for (const std::string& value : options.all(flag)) {
    for (const std::string& name : items_of(flag, value, names)) {
      const std::optional<Vertex> v = find_by_name_or_label(flag, name, names);
      if (!v) throw InputError(fmt::format("--{}: no vertex is named {}", flag, quoted_text(name)));
      vertices.push_back(*v);
    }
  }
  std::ranges::sort(vertices);
  vertices.erase(std::unique(vertices.begin(), vertices.end()), vertices.end());
  return vertices;
}

}  // namespace

Options::Options(std::initializer_list<std::pair<std::string, std::string>> pairs) {
  for (const auto& [name, value] : pairs) add(name, value);
}

Options Options::only(std::span<const std::string_view> names) const {
  Options kept;
  for (const std::string_view name : names) {
    if (const auto given = values_.find(name); given != values_.end()) kept.values_.insert(*given);
  }
  return kept;
}

std::vector<std::string> Options::all(std::string_view name) const {
  const auto given = values_.find(name);
  return given == values_.end() ? std::vector<std::string>() : given->second;
}

std::vector<std::string> Options::list(std::string_view name) const {
  std::vector<std::string> items;
  for (const std::string& value : all(name)) {
    for (std::string& item : split_at(value, ',')) items.push_back(std::move(item));
  }
  return items;
}

std::string Options::text(std::string_view name, std::string_view fallback) const {
  const auto given = values_.find(name);
  return given == values_.end() ? std::string(fallback) : given->second.back();
}

std::string Options::choice(std::string_view name,
                            std::span<const std::string_view> allowed) const {
  std::string value = text(name, allowed.front());
  if (std::ranges::find(allowed, value) != allowed.end()) return value;
  throw InputError(fmt::format("--{} must be one of {}, not {}", name, fmt::join(allowed, ", "),
                               quoted_text(value)));
}

std::optional<std::uint64_t> Options::whole(std::string_view name, std::uint64_t least,
                                            std::uint64_t most) const {
  if (!has(name)) return std::nullopt;
  const std::optional<std::uint64_t> value = to_whole(text(name));
  if (value && *value >= least && *value <= most) return value;
  throw InputError(fmt::format("--{} must be a whole number from {} to {}, not {}", name, least,
                               most, quoted_text(text(name))));
}

std::optional<Vertex> Options::count(std::string_view name, Vertex least, Vertex most) const {
  const std::optional<std::uint64_t> value = whole(name, least, most);
  return value ? std::optional(static_cast<Vertex>(*value)) : std::nullopt;
}

std::optional<double> Options::real(std::string_view name, double least, double most) const {
  if (!has(name)) return std::nullopt;
  const std::optional<double> value = to_real(text(name));
  if (value && *value >= least && *value <= most) return value;
  throw InputError(fmt::format("--{} must be a number from {} to {}, not {}", name, least, most,
                               quoted_text(text(name))));
}

Query query_from(const Options& options, const VertexNames& names) {
  Query query{vertices_from(options, "from", names), vertices_from(options, "to", names),
              std::nullopt, options.count("at-least")};
  const std::vector<Vertex> sinks = vertices_from(options, "sink", names);
  if (sinks.size() > 1) throw InputError("--sink takes one vertex");
  if (!sinks.empty()) query.sink = sinks.front();
  for (const Vertex v : query.from) {
    if (!std::ranges::binary_search(query.to, v)) continue;
    throw InputError(fmt::format("{} is in both --from and --to; no cut parts it from itself",
                                 quoted_text(names[v])));
  }
  if (query.from.empty() != query.to.empty()) throw InputError("--from and --to go together");
  if (query.sink && query.between_sets()) {
    throw InputError("--sink does not go with --from and --to");
  }
  check_query(query, names.size());
  return query;
}

Options with_labels_resolved(Options options, const VertexNames& names) {
  for (const char* flag : {"from", "to", "sink"}) {
    std::vector<std::string> resolved;
    for (const std::string& value : options.all(flag)) {
      const std::vector<std::string> items = items_of(flag, value, names);
      std::vector<std::string> named;
      for (const std::string& item : items) {
        const std::optional<Vertex> v = find_by_name_or_label(flag, item, names);
        named.push_back(v ? names[*v] : item);
      }
      // A value without labels stays whole, since it may be a name that only the peer holds.
      if (named == items) named = {value};
      resolved.insert(resolved.end(), named.begin(), named.end());
    }
    if (resolved.empty()) continue;
    options.set(flag, resolved[0]);
    for (std::size_t i = 1; i < resolved.size(); ++i) options.add(flag, resolved[i]);
  }
  return options;
}

SearchSettings search_settings_from(const Options& options) {
  constexpr std::array<std::string_view, 2> kConstants{"tuned", "paper"};
  return {options.whole("seed", 0, ~std::uint64_t{0}).value_or(0),
          options.real("error", kSmallestError, 0.999).value_or(SearchSettings().error),
          options.count("threshold", 1),
          options.count("samples", 0, kMaxSamples),
          options.choice("constants", kConstants) == "paper",
          options.text("matcher")};
}

}  // namespace menger
