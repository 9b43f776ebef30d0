#include <fmt/format.h>

#include "core/text.hpp"
#include "tools/draw/dot.hpp"
#include "tools/draw/outline.hpp"
#include "tools/draw/pictures.hpp"

namespace menger {
namespace {

/// From nearly white for the loosest components to a full blue for the most cohesive.
std::string shade_for(Vertex k, Vertex highest) {
  constexpr std::array<double, 3> kLightest{0xF2, 0xF8, 0xFC};
  constexpr std::array<double, 3> kDarkest{0x56, 0xB4, 0xE9};
  std::string colour = "#";
  for (std::size_t i = 0; i < kLightest.size(); ++i) {
    const double value = kLightest[i] + (kDarkest[i] - kLightest[i]) * k / highest;
    colour += fmt::format("{:02X}", static_cast<unsigned>(value));
  }
  return colour;
}

/// The names in a few short lines, or no lines if they are too many.
std::vector<std::string> name_lines(const ShownNames& names, std::span<const Vertex> vertices) {
  constexpr std::size_t kMostNames = 12;
  constexpr std::size_t kLineBytes = 22;
  std::vector<std::string> lines;
  if (vertices.size() > kMostNames) return lines;
  for (const Vertex v : vertices) {
    const std::string name = names[v] + (v == vertices.back() ? "" : ",");
    if (lines.empty() || lines.back().size() + name.size() >= kLineBytes) {
      lines.push_back(name);
    } else {
      lines.back() += ' ' + name;
    }
  }
  return lines;
}

void join_overlapping(Dot& dot, const std::vector<Component>& components, const Outline& outline) {
  for (Dot::Node a = 0; a < outline.entries.size(); ++a) {
    for (Dot::Node b = 0; b < a; ++b) {
      std::vector<Vertex> shared;
      std::ranges::set_intersection(components[outline.entries[a].outermost].vertices,
                                    components[outline.entries[b].outermost].vertices,
                                    std::back_inserter(shared));
      if (shared.empty()) continue;
      dot.edge(b, a, fmt::format("style=dashed label=\" share {}\"", shared.size()));
    }
  }
}

}  // namespace

std::string components_picture(const Canvas& canvas, const std::vector<Component>& components,
                               std::optional<Vertex> level) {
  Vertex highest = 0;
  for (const Component& component : components) highest = std::max(highest, component.k);
  const std::string count = counted(components.size(), "component");
  Dot dot("graph [rankdir=LR, nodesep=0.15, ranksep=0.35]",
          canvas.heading(level ? fmt::format("{} for k = {}", count, *level)
                               : fmt::format("{}, nested up to k = {}", count, highest)));
  const Outline outline = outline_of(components, canvas.most);
  for (const OutlineEntry& entry : outline.entries) {
    const Component& innermost = components[entry.innermost];
    std::vector<std::string> lines{levels_in_words(components, entry),
                                   sizes_in_words(components, entry)};
    std::ranges::move(name_lines(canvas.shown, innermost.vertices), std::back_inserter(lines));
    if (entry.left_out > 0) lines.push_back("+ " + left_out_in_words(entry.left_out));
    const std::string fill = shade_for(innermost.k, highest);
    const Dot::Node node = dot.box(lines, {fill, kNearPaint.outline});
    if (entry.parent) dot.edge(*entry.parent, node);
  }
  if (level) join_overlapping(dot, components, outline);
  if (outline.left_out > 0) dot.box({left_out_in_words(outline.left_out)}, kPlainPaint);
  return dot.source();
}

}  // namespace menger
