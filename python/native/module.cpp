#include "core/text.hpp"
#include "python/native/native.hpp"
#include "tools/cli/command.hpp"

namespace menger::python {
namespace {

void raise_as(const char* name, const Error& error) {
  const py::module_ errors = py::module_::import("menger.errors");
  PyErr_SetObject(errors.attr(name).ptr(),
                  errors.attr("with_keywords")(printable(error.what())).ptr());
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): pybind11 fixes the signature.
void translate(std::exception_ptr thrown) {
  try {
    if (thrown) std::rethrow_exception(thrown);
  } catch (const LimitError& error) {
    raise_as("LimitError", error);
  } catch (const Error& error) {
    raise_as("InputError", error);
  }
}

}  // namespace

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
}
