#include <algorithm>

#include "core/text.hpp"
#include "menger/io.hpp"

namespace menger {
namespace {

bool is_plain_number(std::string_view name) {
  return !name.empty() && (name[0] != '0' || name.size() == 1) &&
         std::ranges::all_of(name, is_digit);
}

bool comes_before(std::string_view a, std::string_view b) {
  const auto length = [](std::string_view name) {
    return is_plain_number(name) ? name.size() : std::string_view::npos;
  };
  return std::pair(length(a), a) < std::pair(length(b), b);
}

}  // namespace

VertexNames::VertexNames(std::vector<std::string> names) : count_(0), listed_(std::move(names)) {
  if (!std::ranges::is_sorted(listed_, comes_before)) std::ranges::sort(listed_, comes_before);
  listed_.erase(std::unique(listed_.begin(), listed_.end()), listed_.end());
  count_ = static_cast<Vertex>(listed_.size());
}

std::string VertexNames::operator[](Vertex v) const {
  return listed_.empty() ? std::to_string(first_ + v) : listed_[v];
}

std::optional<Vertex> VertexNames::find(std::string_view name) const {
  if (listed_.empty()) {
    const std::optional<std::uint64_t> number = to_whole(name);
    if (!number || !is_plain_number(name) || *number - first_ >= count_) return std::nullopt;
    return static_cast<Vertex>(*number - first_);
  }
  const auto place = std::ranges::lower_bound(listed_, name, comes_before);
  if (place == listed_.end() || *place != name) return std::nullopt;
  return static_cast<Vertex>(place - listed_.begin());
}

void VertexNames::add_labels(const std::vector<Label>& labels) {
  labels_.insert(labels_.end(), labels.begin(), labels.end());
}

std::vector<Vertex> VertexNames::find_labelled(std::string_view text) const {
  std::vector<Vertex> found;
  for (const Label& label : labels_) {
    if (label.text != text) continue;
    if (const std::optional<Vertex> v = find(label.name)) found.push_back(*v);
  }
  std::ranges::sort(found);
  found.erase(std::unique(found.begin(), found.end()), found.end());
  return found;
}

}  // namespace menger
