#include "core/notes.hpp"

#include <fmt/format.h>

#include <charconv>
#include <cmath>

#include "core/text.hpp"
#include "core/vertex_set.hpp"

namespace menger {
namespace {

// ASCII's start and end of text, which no sentence holds.
constexpr char kMarkStart = '\x02';
constexpr char kMarkEnd = '\x03';
constexpr std::size_t kMostNamesInText = 6;

std::vector<Vertex> noted_members(const NotedVertices& vertices) {
  if (vertices.is_one) return {vertices.one};
  std::vector<Vertex> members(vertices.list.begin(), vertices.list.end());
  for_each_member(vertices.bits, [&](Vertex v) { members.push_back(v); });
  return members;
}

std::string whole_number_text(long double number) {
  std::string digits = std::to_string(static_cast<std::uint64_t>(std::fabs(number)));
  for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, ",");
  return number < 0 ? "-" + digits : digits;
}

/// "a, b and c", or "a, b, c, d, e and 7 more".
std::string vertex_marks_of(const std::vector<Vertex>& vertices) {
  if (vertices.empty()) return "none";
  const bool is_cut_short = vertices.size() > kMostNamesInText;
  const std::size_t listed = is_cut_short ? kMostNamesInText - 1 : vertices.size();
  std::string text;
  for (std::size_t i = 0; i < listed; ++i) {
    if (i > 0) text += i + 1 == vertices.size() ? " and " : ", ";
    text += vertex_mark(vertices[i]);
  }
  return is_cut_short
             ? fmt::format("{} and {} more", text, whole_number_text(vertices.size() - listed))
             : text;
}

std::string note_part_text(const NotePart& part) {
  switch (part.use) {
    case NotePart::Use::whole:
      return whole_number_text(part.number);
    case NotePart::Use::real:
      if (std::fabs(part.number) >= 100 && std::fabs(part.number) < 1e18L) {
        return whole_number_text(std::round(part.number));
      }
      return fmt::format("{:.3g}", static_cast<double>(part.number));
    case NotePart::Use::amount:
      if (part.number == 1) return fmt::format("1 {}", part.words);
      if (part.plural.empty())
        return fmt::format("{} {}s", whole_number_text(part.number), part.words);
      return fmt::format("{} {}", whole_number_text(part.number), part.plural);
    case NotePart::Use::names:
      return vertex_marks_of(noted_members(part.vertices));
    default:
      return std::string(part.words);
  }
}

void add_highlights(Note& note, const NotePart& part) {
  // A kind says what the vertices are, so those that the text merely names give way.
  if (part.kind == Note::Kind::best_cut || part.kind == Note::Kind::cluster) {
    note.vertices.clear();
  } else if (note.kind == Note::Kind::best_cut || note.kind == Note::Kind::cluster) {
    return;
  }
  if (part.kind != Note::Kind::step) note.kind = part.kind;
  for (const Vertex v : noted_members(part.vertices)) note.vertices.push_back(v);
  for (const Vertex v : noted_members(part.side)) note.side.push_back(v);
  note.edges.insert(note.edges.end(), part.edges.begin(), part.edges.end());
  if (part.graph != nullptr) {
    part.graph->for_each_edge([&](Vertex u, Vertex v) { note.edges.push_back({u, v}); });
  }
}

}  // namespace

std::string vertex_mark(Vertex v) { return fmt::format("{}{}{}", kMarkStart, v, kMarkEnd); }

std::string with_marks_replaced(std::string_view text,
                                const std::function<std::string(Vertex)>& name) {
  std::string result;
  const char* const end = text.data() + text.size();
  for (const char* next = text.data(); next != end; ++next) {
    if (*next == kMarkStart) {
      Vertex v = 0;
      const auto [stop, error] = std::from_chars(next + 1, end, v);
      if (error == std::errc() && stop != end && *stop == kMarkEnd) {
        result += name(v);
        next = stop;
        continue;
      }
    }
    result += *next;
  }
  return result;
}

void Notes::add(Note note) const {
  if (notebook_ == nullptr) return;
  note.author = author_;
  // Text that was formatted elsewhere is alike if only its numbers differ.
  if (note.pattern.empty()) note.pattern = note.text;
  std::erase_if(note.pattern, is_digit);
  notebook_->add(std::move(note));
}

void Notes::compose(std::string_view text, std::initializer_list<NotePart> parts) const {
  Note note;
  note.pattern = text;
  for (const NotePart& part : parts) {
    add_highlights(note, part);
    if (part.use == NotePart::Use::citation) {
      note.citation = part.words;
    } else if (const std::size_t gap = text.find("{}");
               part.use != NotePart::Use::highlight && gap != std::string_view::npos) {
      note.text.append(text.substr(0, gap)).append(note_part_text(part));
      text.remove_prefix(gap + 2);
    }
  }
  note.text += text;
  add(std::move(note));
}

void RenumberedNotebook::add(Note note) {
  const auto original = [&](Vertex v) { return v < originals_.size() ? originals_[v] : v; };
  note.text = with_marks_replaced(note.text, [&](Vertex v) { return vertex_mark(original(v)); });
  for (Vertex& v : note.vertices) v = original(v);
  for (Vertex& v : note.side) v = original(v);
  for (Edge& edge : note.edges) edge = {original(edge.u), original(edge.v)};
  outer_.add(std::move(note));
}

}  // namespace menger
