#include "tools/draw/shown_names.hpp"

#include "core/text.hpp"
#include "tools/draw/dot.hpp"

namespace menger {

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
