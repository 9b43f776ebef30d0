#include "core/method.hpp"

#include <algorithm>

#include "core/text.hpp"
#include "menger/error.hpp"

namespace menger {

bool MethodInfo::takes(std::string_view setting) const {
  return std::ranges::find(settings, setting) != settings.end();
}

std::vector<std::string_view> MethodList::names() const {
  std::vector<std::string_view> names;
  names.reserve(rows_.size());
  for (const MethodInfo& row : rows_) names.emplace_back(row.name);
  return names;
}

std::size_t MethodList::put_info(MethodInfo info, std::span<const std::string_view> reserved) {
  if (std::ranges::find(reserved, info.name) != reserved.end()) {
    throw InputError("the name " + quoted_text(info.name) + " is built in");
  }
  const auto place = static_cast<std::size_t>(
      std::ranges::find(rows_, info.name, &MethodInfo::name) - rows_.begin());
  if (place == rows_.size()) rows_.emplace_back();
  rows_[place] = std::move(info);
  return place;
}

std::size_t MethodList::index_of(std::string_view name) const {
  const auto row = std::ranges::find(rows_, name, &MethodInfo::name);
  if (row == rows_.end()) throw InputError("no method is named " + quoted_text(name));
  return static_cast<std::size_t>(row - rows_.begin());
}

}  // namespace menger
