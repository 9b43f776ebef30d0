// Sentences with which a method explains its steps, for --explain and --page
// (docs/how-to/explain.md).
#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "menger/graph.hpp"

namespace menger {

/// One step of a run, as a method told it.
struct Note {
  /// What the vertices and edges are.
  enum class Kind { step, best_cut, held_edges, tree_edges, cluster };

  /// Holds a vertex_mark wherever a vertex's name belongs.
  std::string text = {};
  /// To be highlighted.
  std::vector<Vertex> vertices = {};
  std::vector<Edge> edges = {};
  /// The line or section of a paper that this step is.
  std::string citation = {};
  Kind kind = Kind::step;
  /// For a best cut, whose separator is `vertices`, one of its sides.
  std::vector<Vertex> side = {};
  /// The text before its values were filled in. Long runs are condensed by it.
  std::string pattern = {};
  /// In a network, the node that wrote it.
  Vertex author = 0;
};

/// Stands in a note's text for the name that the user gave to a vertex.
std::string vertex_mark(Vertex v);

/// Where notes go. A method cannot read them back, so they are no channel and no memory.
class Notebook {
 public:
  virtual ~Notebook() = default;
  virtual void add(Note note) = 0;
};

/// A view of one vertex, of an array of them, or of a row of 64-bit words with a bit for each.
struct NotedVertices {
  NotedVertices() = default;
  NotedVertices(Vertex v) : one(v), is_one(true) {}
  template <class Set, std::enable_if_t<std::is_class_v<Set>, int> = 0>
  NotedVertices(const Set& set) {
    if constexpr (std::is_convertible_v<const Set&, std::span<const Vertex>>) {
      list = set;
    } else {
      bits = set;
    }
  }

  std::span<const Vertex> list;
  std::span<const std::uint64_t> bits;
  Vertex one = 0;
  bool is_one = false;
};

/// An argument of a note. It is a view, so nothing is copied or formatted while notes are off.
struct NotePart {
  enum class Use { whole, real, words, amount, names, citation, highlight };

  explicit NotePart(Use how, Note::Kind what = Note::Kind::step) : use(how), kind(what) {}
  template <class Number, std::enable_if_t<std::is_arithmetic_v<Number>, int> = 0>
  NotePart(Number value) : use(std::is_integral_v<Number> ? Use::whole : Use::real) {
    number = static_cast<long double>(value);
  }
  NotePart(std::string_view text) : use(Use::words), words(text) {}
  NotePart(const std::string& text) : NotePart(std::string_view(text)) {}
  NotePart(const char* text) : NotePart(std::string_view(text)) {}

  Use use;
  Note::Kind kind = Note::Kind::step;
  long double number = 0;
  std::string_view words, plural;
  NotedVertices vertices, side;
  std::span<const Edge> edges;
  const Graph* graph = nullptr;
};

/// Fills a `{}` with the vertices' names, the first few if there are many, and highlights them.
inline NotePart named(NotedVertices vertices) {
  NotePart part(NotePart::Use::names);
  part.vertices = vertices;
  return part;
}
/// Fills a `{}` with "1 probe" or "2,000 probes". Without a `plural`, an s is added.
inline NotePart how_many(std::uint64_t count, std::string_view noun, std::string_view plural = {}) {
  NotePart part(NotePart::Use::amount);
  part.number = static_cast<long double>(count);
  part.words = noun;
  part.plural = plural;
  return part;
}
/// Names the line or section of a paper. This and the rest fill no `{}`.
inline NotePart cited(std::string_view citation) {
  NotePart part(NotePart::Use::citation);
  part.words = citation;
  return part;
}
/// Highlights vertices. A `cluster` is also listed on the page of a parallel run.
inline NotePart highlighted(NotedVertices vertices, Note::Kind kind = Note::Kind::step) {
  NotePart part(NotePart::Use::highlight, kind);
  part.vertices = vertices;
  return part;
}
/// Highlights edges. `held_edges` stay on the page until the next such note, `tree_edges` for good.
inline NotePart highlighted_edges(std::span<const Edge> edges, Note::Kind kind = Note::Kind::step) {
  NotePart part(NotePart::Use::highlight, kind);
  part.edges = edges;
  return part;
}
inline NotePart highlighted_edges(const Graph& graph, Note::Kind kind = Note::Kind::step) {
  NotePart part(NotePart::Use::highlight, kind);
  part.graph = &graph;
  return part;
}
/// Says that this is the best cut so far. Such a note is never condensed away.
inline NotePart as_best_cut(NotedVertices separator, NotedVertices side = {}) {
  NotePart part = highlighted(separator, Note::Kind::best_cut);
  part.side = side;
  return part;
}

/// Writes notes, or by default does nothing:
///
///     party.note("Sends the {} at {}.", how_many(degree, "edge"), named(v), cited("line 3"));
///
/// Numbers, strings, `named` and `how_many` fill the `{}` in turn. A `{}` that is left over stays.
class Notes {
 public:
  Notes() = default;
  explicit Notes(Notebook* notebook, Vertex author = 0) : notebook_(notebook), author_(author) {}

  /// Whether anyone is listening. Test it before working out something that only a note needs.
  explicit operator bool() const { return notebook_ != nullptr; }

  template <class... Parts>
  void operator()(std::string_view text, const Parts&... parts) const {
    if (notebook_ != nullptr) compose(text, {NotePart(parts)...});
  }
  /// Takes a note that is already complete.
  void add(Note note) const;

 private:
  void compose(std::string_view text, std::initializer_list<NotePart> parts) const;

  Notebook* notebook_ = nullptr;
  Vertex author_ = 0;
};

}  // namespace menger
