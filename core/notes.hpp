// Reading the notes of menger/notes.hpp.
#pragma once

#include <functional>

#include "menger/notes.hpp"

namespace menger {

/// The text with `name(v)` in place of each vertex_mark(v).
std::string with_marks_replaced(std::string_view text,
                                const std::function<std::string(Vertex)>& name);

/// Passes on the notes of a method that works on renumbered vertices.
class RenumberedNotebook final : public Notebook {
 public:
  /// The method's vertex v is `originals[v]`, which must outlive this.
  RenumberedNotebook(Notes outer, std::span<const Vertex> originals)
      : outer_(outer), originals_(originals) {}

  /// Off if the outer notes are.
  Notes notes() { return Notes(outer_ ? this : nullptr); }
  void add(Note note) override;

 private:
  Notes outer_;
  std::span<const Vertex> originals_;
};

}  // namespace menger
