// What all three models need to run a Python function as a method.
//
// The command runs without the GIL, since it may run parties on threads, and each call into Python
// takes it. Python may keep any object for ever, so it gets handles that are cut off when the thing
// behind them ends.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <tuple>
#include <vector>

#include "menger/notes.hpp"
#include "menger/problem.hpp"
#include "menger/query.hpp"
#include "python/native/native.hpp"

namespace menger::python {

/// A Python object that may be copied and dropped without the GIL.
using SharedObject = std::shared_ptr<py::object>;
SharedObject share_object(py::object object);

/// Reports the exception to menger.failures, and throws what a C++ method would have thrown.
[[noreturn]] void throw_from_python(const py::error_already_set& error, const std::string& who);

/// Runs `call` under the GIL, on behalf of `who`.
template <class Call>
auto in_python(const std::string& who, Call call) {
  const py::gil_scoped_acquire gil;
  try {
    return call();
  } catch (const py::error_already_set& error) {
    throw_from_python(error, who);
  }
}

/// Points to something for as long as a Loan of it lasts.
template <class Target>
struct Lent {
  Target* target = nullptr;

  Target& get() const {
    if (target == nullptr) throw InputError("this object belongs to a step that has ended");
    return *target;
  }
};

template <class Handle>
class Loan {
 public:
  template <class Target>
  explicit Loan(Target& target) {
    handle_->target = &target;
  }
  Loan(const Loan&) = delete;
  Loan& operator=(const Loan&) = delete;
  ~Loan() { handle_->target = nullptr; }

  const std::shared_ptr<Handle>& handle() const { return handle_; }

 private:
  std::shared_ptr<Handle> handle_ = std::make_shared<Handle>();
};

/// Any Python integer from 0 to `largest`. Throws InputError that starts with `what`.
std::uint64_t natural_from(py::handle value, const char* what,
                           std::uint64_t largest = ~std::uint64_t{0});
Vertex vertex_from(py::handle value, Vertex n);
std::vector<Vertex> vertices_from(py::handle values, Vertex n);
std::vector<Edge> edges_from(py::handle pairs, Vertex n);
py::list edge_tuples(std::span<const Edge> edges);

/// The cut and its side, or None.
py::object separation_tuple(const Answer& answer);
std::optional<Separation> separation_from(py::handle cut, Vertex n);
py::tuple query_tuple(const Query& query);

/// These take what the Python side returns: a result and its error bound.
Answer cut_answer_from(py::handle returned, Vertex n);
NumericAnswer numeric_answer_from(py::handle returned);

void add_python_note(const Notes& notes, Vertex n, const std::string& text, py::handle vertices,
                     py::handle edges);

/// Adds what Party, Stream and Node have in common to a class with `n()` and `notes()`.
template <class Handle, class Class>
void bind_note(Class& type) {
  type.def("add_note",
           [](Handle& own, const std::string& text, py::handle vertices, py::handle edges) {
             add_python_note(own.notes(), own.n(), text, vertices, edges);
           });
}

void bind_bits(py::module_& module);
void bind_party(py::module_& module);
void bind_stream(py::module_& module);
void bind_node(py::module_& module);
void bind_toolkit(py::module_& module);

}  // namespace menger::python
