#include "python/native/methods/bridge.hpp"

#include <fmt/format.h>

#include <stdexcept>

#include "menger/stream.hpp"

namespace menger::python {

SharedObject share_object(py::object object) {
  return {new py::object(std::move(object)), [](py::object* held) {
            const py::gil_scoped_acquire gil;
            delete held;
          }};
}

void throw_from_python(const py::error_already_set& error, const std::string& who) {
  const py::object trace = error.trace() ? error.trace() : py::none();
  const auto [kind, cause] = py::module_::import("menger.failures")
                                 .attr("report")(error.value(), trace, who)
                                 .cast<std::pair<std::string, std::string>>();
  if (kind == "DeletionsRefused") throw DeletionsRefused(cause);
  if (kind == "InputError") throw InputError(cause);
  if (kind == "PeerError") throw PeerError(cause);
  if (kind == "LimitError") throw LimitError(cause);
  throw std::runtime_error(cause);
}

std::uint64_t natural_from(py::handle value, const char* what, std::uint64_t largest) {
  const auto whole = py::reinterpret_steal<py::object>(PyNumber_Index(value.ptr()));
  const std::uint64_t number = whole ? PyLong_AsUnsignedLongLong(whole.ptr()) : 0;
  if (PyErr_Occurred() == nullptr && number <= largest) return number;
  PyErr_Clear();
  throw InputError(fmt::format("{} must be a whole number from 0 to {}, not {}", what, largest,
                               py::repr(value).cast<std::string>()));
}

Vertex vertex_from(py::handle value, Vertex n) {
  if (n == 0) throw InputError("there are no vertices");
  return static_cast<Vertex>(natural_from(value, "a vertex", n - 1));
}

std::vector<Vertex> vertices_from(py::handle values, Vertex n) {
  std::vector<Vertex> vertices;
  for (const py::handle value : values) vertices.push_back(vertex_from(value, n));
  return vertices;
}

std::vector<Edge> edges_from(py::handle pairs, Vertex n) {
  std::vector<Edge> edges;
  for (const py::handle pair : pairs) {
    const std::vector<Vertex> ends = vertices_from(pair, n);
    if (ends.size() != 2) throw InputError("an edge must be a pair of vertices");
    edges.push_back({ends[0], ends[1]});
  }
  return edges;
}

py::list edge_tuples(std::span<const Edge> edges) {
  py::list tuples;
  for (const auto [u, v] : edges) tuples.append(py::make_tuple(u, v));
  return tuples;
}

py::object separation_tuple(const Answer& answer) {
  if (!answer.separation) return py::none();
  return py::make_tuple(answer.separation->cut, answer.separation->side);
}

std::optional<Separation> separation_from(py::handle cut, Vertex n) {
  if (cut.is_none()) return std::nullopt;
  const auto parts = py::reinterpret_borrow<py::sequence>(cut);
  return Separation{vertices_from(py::object(parts[0]), n), vertices_from(py::object(parts[1]), n)};
}

py::tuple query_tuple(const Query& query) {
  return py::make_tuple(query.from, query.to, query.sink, query.at_least);
}

Answer cut_answer_from(py::handle returned, Vertex n) {
  const auto [cut, bound] = returned.cast<std::pair<py::object, double>>();
  return {separation_from(cut, n), bound};
}

NumericAnswer numeric_answer_from(py::handle returned) {
  const auto [value, bound] = returned.cast<std::pair<double, double>>();
  return {value, bound};
}

void add_python_note(const Notes& notes, Vertex n, const std::string& text, py::handle vertices,
                     py::handle edges) {
  if (!notes) return;
  notes.add({text, vertices_from(vertices, n), edges_from(edges, n)});
}

}  // namespace menger::python
