#include "tools/draw/shown_names.hpp"

#include "core/text.hpp"

namespace menger {
namespace {

std::string shortened(std::string name) {
  constexpr std::size_t kMostCharacters = 24;
  std::size_t characters = 0;
  for (std::size_t i = 0; i < name.size(); ++i) {
    const bool continues_a_character = (static_cast<unsigned char>(name[i]) & 0xC0) == 0x80;
    if (!continues_a_character && ++characters > kMostCharacters) return name.substr(0, i) + "…";
  }
  return name;
}

}  // namespace

ShownNames::ShownNames(const VertexNames& names) : names_(names) {
  std::unordered_map<std::string, Vertex> uses;
  for (const VertexNames::Label& label : names.labels()) {
    const std::optional<Vertex> v = names.find(label.name);
    if (!v || trimmed(label.text).empty()) continue;
    const auto [entry, is_first] = labels_.emplace(*v, shortened(label.text));
    if (is_first) ++uses[entry->second];
  }
  for (auto& [v, text] : labels_) {
    const std::optional<Vertex> namesake = names.find(text);
    const bool is_ambiguous = uses[text] > 1 || (namesake && !labels_.contains(*namesake));
    if (is_ambiguous) text += " (" + shortened(names[v]) + ")";
  }
}

std::string ShownNames::operator[](Vertex v) const {
  const auto label = labels_.find(v);
  return label == labels_.end() ? shortened(names_[v]) : label->second;
}

}  // namespace menger
