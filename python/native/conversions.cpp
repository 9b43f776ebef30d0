// From Python's objects to edges. These loops are what makes a large graph quick to hand over.
#include <fmt/format.h>

#include <cstring>

#include "core/text.hpp"
#include "python/native/native.hpp"

namespace menger::python {
namespace {

constexpr std::size_t kEdgesBetweenChecks = 1 << 16;

void check_vertex_count(std::uint64_t count) {
  if (count <= kMaxVertices) return;
  throw LimitError(fmt::format("{} vertices are over the limit of {}", count, kMaxVertices));
}

std::string shown(py::handle object) { return quoted_text(std::string(py::repr(object))); }

/// Numbers any hashable objects in the order in which they first occur.
class Numbering {
 public:
  explicit Numbering(const py::iterable& first) {
    for (const py::handle name : first) (*this)[name];
  }

  Vertex operator[](py::handle name) {
    if (PyObject* known = PyDict_GetItemWithError(numbers_.ptr(), name.ptr())) {
      return static_cast<Vertex>(PyLong_AsLong(known));
    }
    if (PyErr_Occurred() != nullptr) fail_to_hash(name);
    const auto number = static_cast<Vertex>(names_.size());
    check_vertex_count(number + 1);
    numbers_[name] = number;
    names_.append(name);
    return number;
  }
  const py::list& names() const { return names_; }

 private:
  [[noreturn]] static void fail_to_hash(py::handle name) {
    if (PyErr_ExceptionMatches(PyExc_TypeError) == 0) throw py::error_already_set();
    PyErr_Clear();
    throw InputError(shown(name) + " is not hashable, so it cannot be a vertex");
  }

  py::dict numbers_;
  py::list names_;
};

void add_edge(Edges& edges, Edge edge) {
  edges.list.push_back(edge);
  if (edges.list.size() % kEdgesBetweenChecks != 0) return;
  check_signals();
  if (edges.list.size() > kMaxEdges) {
    throw LimitError(fmt::format("the graph is over the limit of {} edges", kMaxEdges));
  }
}

/// In the order of NetworkX's `G.edges`.
Edges edges_of_adjacency(const py::iterable& names, const py::iterable& adjacency) {
  Numbering numbers(names);
  Edges edges;
  for (const py::handle entry : adjacency) {
    const auto [name, neighbours] = entry.cast<std::pair<py::object, py::iterable>>();
    const Vertex u = numbers[name];
    for (const py::handle neighbour : neighbours) {
      if (const Vertex v = numbers[neighbour]; u < v) add_edge(edges, {u, v});
    }
  }
  return edges;
}

/// Anything that holds two things, but for text.
py::tuple as_pair(py::handle item, std::size_t place) {
  const bool is_text = py::isinstance<py::str>(item) || py::isinstance<py::bytes>(item);
  if (!is_text && !py::isinstance<py::dict>(item) && py::len_hint(item) == 2) {
    py::tuple pair(py::reinterpret_borrow<py::object>(item));
    if (pair.size() == 2) return pair;
  }
  throw InputError(fmt::format("edge {} is {}, which is not a pair", place, shown(item)));
}

std::pair<py::list, Edges> edges_of_pairs(const py::iterable& pairs, const py::iterable& names) {
  Numbering numbers(names);
  Edges edges;
  for (const py::handle item : pairs) {
    const py::tuple pair = as_pair(item, edges.list.size());
    const Vertex u = numbers[pair[0]];
    add_edge(edges, {u, numbers[pair[1]]});
  }
  return {numbers.names(), std::move(edges)};
}

/// Two 32-bit numbers an edge.
Edges edges_of_bytes(const py::bytes& ends) {
  const auto bytes = static_cast<std::string_view>(ends);
  Edges edges;
  edges.list.resize(bytes.size() / sizeof(Edge));
  if (!edges.list.empty()) {
    std::memcpy(edges.list.data(), bytes.data(), edges.list.size() * sizeof(Edge));
  }
  return edges;
}

py::bytes bytes_of_edges(const Edges& edges) {
  return {reinterpret_cast<const char*>(edges.list.data()), edges.list.size() * sizeof(Edge)};
}

}  // namespace

void bind_conversions(py::module_& module) {
  py::class_<Edges>(module, "Edges", "Pairs of vertex numbers.")
      .def(py::pickle(&bytes_of_edges, &edges_of_bytes));
  module.def("check_vertex_count", check_vertex_count);
  module.def("edges_of_adjacency", edges_of_adjacency);
  module.def("edges_of_pairs", edges_of_pairs);
  module.def("edges_of_bytes", edges_of_bytes);
}

}  // namespace menger::python
