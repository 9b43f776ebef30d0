#include "core/text.hpp"
#include "python/native/native.hpp"
#include "tools/cli/command.hpp"

namespace menger::python {
namespace {

const char* python_class_of(const Error& error) {
  if (dynamic_cast<const DeletionsRefused*>(&error) != nullptr) return "DeletionsRefused";
  if (dynamic_cast<const LimitError*>(&error) != nullptr) return "LimitError";
  return dynamic_cast<const PeerError*>(&error) != nullptr ? "PeerError" : "InputError";
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): pybind11 fixes the signature.
void translate(std::exception_ptr thrown) {
  try {
    if (thrown) std::rethrow_exception(thrown);
  } catch (const Error& error) {
    const py::object raised = python_exception(error);
    PyErr_SetObject(py::type::of(raised).ptr(), raised.ptr());
  }
}

}  // namespace

py::object python_exception(const Error& error) {
  const py::module_ errors = py::module_::import("menger.errors");
  return errors.attr(python_class_of(error))(errors.attr("with_keywords")(printable(error.what())));
}

void check_signals() {
  if (PyErr_CheckSignals() != 0) throw py::error_already_set();
}

}  // namespace menger::python

PYBIND11_MODULE(_native, module) {
  using namespace menger::python;
  py::register_local_exception_translator(translate);
  module.attr("__version__") = menger::program_version();
  bind_conversions(module);
  bind_files(module);
  bind_solver(module);
  bind_weighted(module);
  bind_methods(module);
}
