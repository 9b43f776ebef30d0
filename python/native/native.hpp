// The native part of the Python module. python/menger/_native.pyi lists what it exports.
#pragma once

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include "menger/error.hpp"
#include "menger/graph.hpp"

namespace menger::python {

namespace py = pybind11;

/// In their given order, with any loops and repeats.
struct Edges {
  Vec<Edge> list{unmetered()};
};

void bind_conversions(py::module_& module);
void bind_files(py::module_& module);
void bind_solver(py::module_& module);
void bind_weighted(py::module_& module);
void bind_methods(py::module_& module);

/// The exception of menger.errors that matches. Requires the GIL.
py::object python_exception(const Error& error);

/// Throws what a pending signal's handler raises, such as KeyboardInterrupt. Requires the GIL.
void check_signals();

}  // namespace menger::python
