#include "congest/sketch/label.hpp"

#include <algorithm>

namespace menger::congest::sketch {

void Label::descend(Vertex child, bool is_light) {
  if (is_light) {
    runs.push_back({child, 0});
  } else {
    ++runs.back().heavy_steps;
  }
}

// A light vertex has one way to the top, so two labels that share it agree on all before it.
bool Label::leads_to(const Label& other) const {
  if (runs.empty() || runs.size() > other.runs.size()) return false;
  const Run& theirs = other.runs[runs.size() - 1];
  return runs.back().light == theirs.light && runs.back().heavy_steps <= theirs.heavy_steps;
}

Label& Label::operator+=(const Label& other) {
  if (runs.empty()) runs = other.runs;
  const auto shared = std::ranges::mismatch(runs, other.runs, {}, &Run::light, &Run::light);
  if (shared.in1 == runs.begin()) return *this;
  runs.erase(shared.in1, runs.end());
  runs.back().heavy_steps = std::min(runs.back().heavy_steps, std::prev(shared.in2)->heavy_steps);
  return *this;
}

}  // namespace menger::congest::sketch
