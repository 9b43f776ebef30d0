// How a command has a run followed. Each function does nothing if the explainer is off.
#pragma once

#include <array>

#include "menger/components.hpp"
#include "tools/explain/explainer.hpp"

namespace menger {

struct SentMessage;
struct Simulation;
struct SpooledGraph;
namespace congest {
struct Simulation;
}
namespace parallel {
struct Settings;
}

/// Returns the files for Alice's and Bob's PartyLog, or null. A party whose log stays empty has its
/// messages taken from `record`.
std::array<File, 2>* follow_parties(Explainer& explainer, const VertexNames& names,
                                    const std::array<Graph, 2>& shares,
                                    std::shared_ptr<const std::vector<SentMessage>> record = {});

/// These set the callbacks of the last argument, which hold until the explainer has finished.
void follow_stream(Explainer& explainer, SpooledGraph& graph, Simulation& simulation);
void follow_network(Explainer& explainer, const NamedGraph& input, congest::Simulation& simulation);
void follow_parallel(Explainer& explainer, const NamedGraph& input, parallel::Settings& settings);

/// A parent must come before its children.
void show_components(Explainer& explainer, const NamedGraph& input,
                     const std::vector<Component>& hierarchy);

}  // namespace menger
