// The whole command inside this process, with Python's methods added.
#include "menger/program.hpp"

#include "python/native/interruptible.hpp"
#include "python/native/methods/models.hpp"
#include "tools/processes/process.hpp"

namespace menger::python {
namespace {

/// A name, the function for the exact answer, and the factor.
using ProblemRow = std::tuple<std::string, py::object, double>;
/// The model, the name, the problem if it is not the minimum cut, and the runner.
using MethodRow = std::tuple<std::string, std::string, std::optional<std::string>, py::object>;

void add_python_problem(Extensions& extensions, const ProblemRow& row) {
  GraphProblem& problem = extensions.problems[std::get<0>(row)];
  problem.factor = std::get<2>(row);
  problem.exact = [exact = share_object(std::get<1>(row))](const Graph& graph) {
    return in_python("the problem's function", [&] {
      return (*exact)(graph.vertex_count(), Edges{graph.edges()}).cast<double>();
    });
  };
}

void add_python_method(Extensions& extensions, const MethodRow& row) {
  const auto& [model, name, problem_name, runner] = row;
  const SharedObject start = share_object(runner);
  const auto with_start = [&start](auto* run) {
    return [start, run](const auto& given) { return run(start, given); };
  };
  const auto for_node = [&start](auto* run) {
    return [start, run](congest::Node& node) { return run(node, start); };
  };
  if (!problem_name) {
    if (model == "two-party") extensions.protocols[name] = with_start(play_for_cut);
    if (model == "stream") extensions.algorithms[name] = with_start(stream_for_cut);
    if (model == "congest") extensions.node_programs[name] = for_node(drive_for_cut);
    return;
  }
  GraphProblem& problem = extensions.problems.at(*problem_name);
  if (model == "two-party") problem.protocols[name] = with_start(play_for_number);
  if (model == "stream") problem.algorithms[name] = with_start(stream_for_number);
  if (model == "congest") problem.node_programs[name] = for_node(drive_for_number);
}

/// The command takes over signals and standard streams, so the process must have no other job.
int run_with_python_methods(const std::vector<std::string>& arguments,
                            std::vector<std::string> command,
                            const std::vector<ProblemRow>& problems,
                            const std::vector<MethodRow>& methods) {
  Extensions extensions;
  for (const ProblemRow& row : problems) add_python_problem(extensions, row);
  for (const MethodRow& row : methods) add_python_method(extensions, row);
  const auto run = [&extensions](const std::vector<std::string>& words) {
    std::vector<const char*> pointers{"menger"};
    for (const std::string& word : words) pointers.push_back(word.c_str());
    return run_program(static_cast<int>(pointers.size()), pointers.data(), extensions);
  };
  embed_program({std::move(command), run});
  const WithoutGil unlocked;
  return run(arguments);
}

}  // namespace

void bind_methods(py::module_& module) {
  bind_bits(module);
  bind_party(module);
  bind_stream(module);
  bind_node(module);
  bind_toolkit(module);
  module.def("run_program", run_with_python_methods);
}

}  // namespace menger::python
