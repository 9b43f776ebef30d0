#include "formats/collector.hpp"

#include <fmt/format.h>
#include <utf8proc.h>

#include "core/text.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

constexpr std::size_t kBatchEdges = 1 << 16;

/// The plainest way to write a name. Spreadsheets turn 7 into 7.0 in some rows only, and keyboards
/// differ in how they spell an accent or a space.
std::string plain_spelling(const std::string& name) {
  const double value = to_real(name).value_or(-1);
  if (value >= 0 && value < kFirstTextId && value == static_cast<Vertex>(value))
    return std::to_string(static_cast<Vertex>(value));
  if (std::ranges::all_of(name, [](unsigned char c) { return c < 0x80; })) return name;
  const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> normal(
      utf8proc_NFKC(reinterpret_cast<const utf8proc_uint8_t*>(name.c_str())), std::free);
  return normal ? reinterpret_cast<const char*>(normal.get()) : name;
}

std::optional<std::string> respelling(const VertexNames& names, const std::string& name) {
  const std::string plain = plain_spelling(name);
  if (plain == name || !names.find(plain)) return std::nullopt;
  return fmt::format("{} and {} are spelled differently, and are read as two vertices",
                     quoted_text(name), quoted_text(plain));
}

}  // namespace

Vertex Collector::named(std::string_view name) {
  if (!name.empty() && is_digit(name[0]) && (name[0] != '0' || name.size() == 1)) {
    const std::optional<std::uint64_t> number = to_whole(name);
    if (number && *number < kFirstTextId) return numbered(static_cast<Vertex>(*number));
  }
  if (const auto known = texts_.find(name); known != texts_.end()) return known->second;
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
  check_vertex_count(texts_.size() + 1);
  return texts_.emplace(name, kFirstTextId + static_cast<Vertex>(texts_.size())).first->second;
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
  std::optional<std::string> respelled;
  for (Vertex v = numbers; v < names.size(); ++v) {
    renumber.of_text_[texts_.at(names[v]) - kFirstTextId] = v;
    if (!respelled) respelled = respelling(names, names[v]);
  }
  if (respelled) note(*respelled);
  return names;
}

void Collector::end_graph() {
  ParsedGraph graph;
  graph.names = number_vertices(graph.renumber);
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
  texts_.clear();
  edges_.clear();
  notes_.clear();
  handed_over_ = loops_ = 0;
  has_arcs_ = false;
  sink_.take_graph(std::move(graph));
}

}  // namespace menger
