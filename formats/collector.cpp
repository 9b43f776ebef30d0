#include "formats/collector.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/text.hpp"
#include "formats/decimal.hpp"
#include "formats/fields.hpp"
#include "formats/spellings.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

constexpr std::size_t kBatchEdges = 1 << 16;

}  // namespace

void refuse_deletion(const std::string& file, std::uint64_t line, std::string_view u,
                     std::string_view v) {
  throw InputError(fmt::format("{}:{}: this deletes the edge between {} and {}, which is not there",
                               file, line, quoted_text(u), quoted_text(v)));
}

void Collector::describe(ReadAs reading) const {
  reading.sheet = input_.content().part;
  if (input_.content().is_workbook) {
    reading.format = "xlsx";
    reading.delimiter.reset();
    reading.description += fmt::format(", in the sheet {} (xlsx)", quoted_text(reading.sheet));
  } else {
    if (reading.delimiter)
      reading.description += ", divided by " + delimiter_name(*reading.delimiter);
    if (!reading.sheet.empty())
      reading.description += ", in the member " + quoted_text(reading.sheet);
  }
  if (options_.on_reading) options_.on_reading(input_.name(), reading.description);
  if (options_.on_read_as) options_.on_read_as(input_.name(), reading);
}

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

bool Collector::is_weight_name(std::string_view name) const {
  return wants_weights_ && lower_case(name) == lower_case(options_.weights);
}

Decimal Collector::weight_between(std::string_view u, std::string_view v, std::string_view text) {
  if (!wants_weights_) return {};
  return to_weight(text, fmt::format("between {} and {}", quoted_text(u), quoted_text(v)));
}

Decimal Collector::to_weight(std::string_view text, const std::string& edge) {
  text = trimmed(text);
  if (const std::optional<Decimal> weight = to_decimal(text)) {
    const std::optional<std::string> doubt = has_noted_comma_ ? std::nullopt : note_on_comma(text);
    if (doubt) {
      has_noted_comma_ = true;
      note(*doubt);
    }
    return *weight;
  }
  const bool is_negative = text.starts_with('-') && to_decimal(text.substr(1));
  const std::string cause =
      text.empty() ? "an edge has no weight for --weights " + quoted_text(options_.weights)
                   : fmt::format("the weight {} is {}", quoted_text(text),
                                 is_negative ? "negative" : "not a finite number");
  if (edge.empty()) input_.fail(cause);
  throw InputError(fmt::format("{}: {}, {}", input_.name(), edge, cause));
}

void Collector::add_edge(Vertex u, Vertex v, Direction direction, Decimal weight) {
  if (weight.digits == 0) {
    ++edges_read_;
    ++weightless_;
    return;
  }
  add_unweighted(u, v, direction);
  if (keeps_weights()) weights_.resize(edges_.size(), weight);
}

void Collector::add_update(Vertex u, Vertex v, Direction direction, bool deletes,
                           std::uint64_t line) {
  if (wants_weights_) input_.fail("insertions and deletions have no weights; leave out --weights");
  check_edge_count();
  ++edges_read_;
  if (direction == Direction::forward) has_arcs_ = true;
  if (u == v) {
    ++loops_;
    return;
  }
  if (sink_.take_updates && updates_.size() >= kBatchEdges) {
    sink_.take_updates(updates_);
    updates_.clear();
  }
  updates_.push_back({{u, v}, line, deletes});
  if (direction == Direction::none && keeps_directions())
    updates_.push_back({{v, u}, line, deletes});
}

/// Keeps the insertions that no deletion cancels. A deletion cancels its edge's latest copy.
void Collector::apply_updates(const ParsedGraph& graph) {
  std::vector<std::pair<std::uint64_t, std::size_t>> by_edge;
  by_edge.reserve(updates_.size());
  for (const ParsedUpdate& update : updates_) {
    auto [u, v] = update.edge;
    if (!keeps_directions() && v < u) std::swap(u, v);
    by_edge.emplace_back(std::uint64_t{u} << 32 | v, by_edge.size());
  }
  std::ranges::sort(by_edge);
  std::vector<bool> stays(updates_.size());
  std::vector<std::size_t> copies;
  std::size_t first_fault = updates_.size();
  for (std::size_t i = 0; i < by_edge.size(); ++i) {
    const std::size_t place = by_edge[i].second;
    if (i > 0 && by_edge[i].first != by_edge[i - 1].first) copies.clear();
    if (!updates_[place].deletes) {
      copies.push_back(place);
      stays[place] = true;
    } else if (copies.empty()) {
      first_fault = std::min(first_fault, place);
    } else {
      stays[copies.back()] = false;
      copies.pop_back();
    }
  }
  if (first_fault < updates_.size()) {
    const ParsedUpdate& fault = updates_[first_fault];
    refuse_deletion(input_.name(), fault.line, graph.names[graph.renumber(fault.edge.u)],
                    graph.names[graph.renumber(fault.edge.v)]);
  }
  for (std::size_t place = 0; place < updates_.size(); ++place) {
    if (stays[place]) store(updates_[place].edge.u, updates_[place].edge.v);
  }
  const auto deletions = std::ranges::count_if(updates_, &ParsedUpdate::deletes);
  if (deletions > 0) note("applied " + counted(static_cast<std::uint64_t>(deletions), "deletion"));
}

void Collector::check_edge_count() const {
  if (edges_read() < kMaxEdges) return;
  throw LimitError(input_.located(fmt::format("over the limit of {} edges", kMaxEdges)));
}

void Collector::make_room() {
  check_edge_count();
  if (sink_.take_edges && edges_.size() >= kBatchEdges) {
    sink_.take_edges(edges_);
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
  if (!updates_.empty() && sink_.take_updates) {
    sink_.take_updates(updates_);
  } else if (!updates_.empty()) {
    apply_updates(graph);
  }
  if (has_arcs_ && !keeps_directions()) note("read arcs as edges");
  if (weightless_ > 0) note("dropped " + counted(weightless_, "edge") + " of weight 0");
  if (loops_ > 0) note("dropped " + counted(loops_, "loop"));
  if (sink_.take_edges) {
    sink_.take_edges(edges_);
  } else {
    graph.edges = std::move(edges_);
  }
  graph.notes = std::move(notes_);
  graph.weights = std::exchange(weights_, {});
  updates_ = std::vector<ParsedUpdate>();
  declared_.reset();
  numbers_.clear();
  if (!texts_.empty()) texts_.clear();
  edges_.clear();
  notes_.clear();
  edges_read_ = loops_ = weightless_ = 0;
  has_arcs_ = false;
  sink_.take_graph(std::move(graph));
}

}  // namespace menger
