// What each model adds to the notes of a run: its own steps, and its part of the page.
#pragma once

#include "tools/explain/drawn_part.hpp"
#include "tools/explain/story.hpp"
#include "tools/reports/report.hpp"

namespace menger {

/// It keeps its own names and graph, since a failure destroys the command's.
class Narrator {
 public:
  /// `graph` is needed only for a page.
  Narrator(std::string page_kind, VertexNames vertex_names, Graph whole_graph)
      : kind(std::move(page_kind)),
        names(std::move(vertex_names)),
        graph(std::move(whole_graph)),
        story(names.size()) {}
  virtual ~Narrator() = default;

  /// The run has ended or failed. Adds what is left to tell, and returns a step that has the time
  /// of the end. `result` has the fields of --json, and none after a failure.
  virtual StoryStep conclude(const Json& result) = 0;
  /// Vertices that a page should draw even if it has to leave out others.
  virtual std::vector<Vertex> landmarks() const { return {}; }
  /// The fields that the script for this kind of page reads.
  virtual Json page_fields(const DrawnPart& part) = 0;

  const std::string kind;
  const VertexNames names;
  const Graph graph;
  Story story;
};

/// The last step of a run that ended, from the fields of its result.
Note result_note(const Json& result, const VertexNames& names);

/// The vertices that a result names in `field`, in lists of any depth.
std::vector<Vertex> vertices_in(const Json& result, const char* field, const VertexNames& names);

/// A number for each pass or batch, as a chart's bars. If they are too many, a bar is the greatest
/// of `width` neighbours.
Json bar_series(const std::vector<std::uint64_t>& values);

/// A whole HTML document.
std::string page_html(Narrator& narrator, const std::vector<StoryStep>& steps, const Json& result,
                      const std::string& title);

}  // namespace menger
