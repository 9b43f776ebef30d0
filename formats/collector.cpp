#include "formats/collector.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "formats/spellings.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

constexpr std::size_t kBatchEdges = 1 << 16;

}  // namespace

Vertex Collector::named(std::string_view name) {
  if (!name.empty() && is_digit(name[0]) && (name[0] != '0' || name.size() == 1)) {
    const std::optional<std::uint64_t> number = to_whole(name);
    if (number && *number < kFirstTextId) return numbered(static_cast<Vertex>(*number));
  }
  if (const auto known = texts_.find(name); known != texts_.end()) return known->second;
  check_name(name);
  check_vertex_count(texts_.size() + 1);
  return texts_.emplace(name, kFirstTextId + static_cast<Vertex>(texts_.size())).first->second;
}

void Collector::check_name(std::string_view name) const {
  if (name.empty()) input_.fail("a vertex name is empty");
  if (name.size() > kMaxNameBytes) {
    throw LimitError(input_.located("a vertex name is over the limit of 4096 bytes"));
  }
  if (!is_utf8(name)) {
    input_.fail(fmt::format("the name {} is not UTF-8; give the file's --encoding, such as cp1252",
                            quoted_text(name)));
  }
  if (std::ranges::any_of(name, [](unsigned char c) { return c < ' ' && c != '\t'; })) {
    input_.fail(fmt::format("the name {} holds a control character", quoted_text(name)));
  }
}

void Collector::check_vertex_count(std::uint64_t count) const {
  if (count <= kMaxVertices) return;
  throw LimitError(
      input_.located(fmt::format("{} vertices are over the limit of {}", count, kMaxVertices)));
}

void Collector::declare_numbers(std::uint64_t count, Vertex first) {
  check_vertex_count(count);
  declared_.emplace(static_cast<Vertex>(count), first);
}

void Collector::make_room() {
  if (edges_read() >= kMaxEdges) {
    throw LimitError(input_.located(fmt::format("over the limit of {} edges", kMaxEdges)));
  }
  if (sink_.take_edges && edges_.size() >= kBatchEdges) {
    sink_.take_edges(edges_);
    handed_over_ += edges_.size();
    edges_.clear();
  } else {
    // Untouched pages cost nothing, so a large graph gets room for the likely rest at once.
    const std::uint64_t likely = edges_.size() >= kBatchEdges ? input_.file_bytes() / 8 : 64;
    edges_.reserve(std::max(likely, 2 * edges_.size()));
  }
}

VertexNames Collector::number_vertices(Renumbering& renumber) {
  if (declared_) {
    renumber.first_ = declared_->second;
    return VertexNames(declared_->first, declared_->second);
  }
  const Vertex numbers = count_common(numbers_, numbers_);
  check_vertex_count(numbers + texts_.size());
  if (texts_.empty() && numbers > 0) {
    renumber.first_ = first_common(numbers_, numbers_);
    const std::size_t end =
        numbers_.size() * 64 - static_cast<std::size_t>(std::countl_zero(numbers_.back()));
    if (end - renumber.first_ == numbers) return VertexNames(numbers, renumber.first_);
  }

  std::vector<std::string> listed;
  for_each_member(numbers_, [&](Vertex number) { listed.push_back(std::to_string(number)); });
  for (const auto& [name, id] : texts_) listed.push_back(name);
  VertexNames names(std::move(listed));
  Vertex before = 0;
  for (const Word word : numbers_) {
    renumber.before_word_.push_back(before);
    before += static_cast<Vertex>(std::popcount(word));
  }
  renumber.numbers_ = std::move(numbers_);
  renumber.of_text_.resize(texts_.size());
  for (Vertex v = numbers; v < names.size(); ++v) {
    renumber.of_text_[texts_.at(names[v]) - kFirstTextId] = v;
  }
  for (std::string& doubt : notes_on_spelling(names, numbers)) note(std::move(doubt));
  return names;
}

void Collector::end_graph() {
  ParsedGraph graph;
  graph.names = number_vertices(graph.renumber);
  if (!labels_.empty()) graph.names.add_labels(std::exchange(labels_, {}));
  if (has_arcs_) note("read arcs as edges");
  if (loops_ > 0) note("dropped " + counted(loops_, "loop"));
  if (sink_.take_edges) {
    sink_.take_edges(edges_);
  } else {
    graph.edges = std::move(edges_);
  }
  graph.notes = std::move(notes_);
  declared_.reset();
  numbers_.clear();
  if (!texts_.empty()) texts_.clear();
  edges_.clear();
  notes_.clear();
  handed_over_ = loops_ = 0;
  has_arcs_ = false;
  sink_.take_graph(std::move(graph));
}

}  // namespace menger
