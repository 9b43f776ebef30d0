// A vertex's edges travel in packets: its id, and some of its neighbours by their gaps.
#pragma once

#include "menger/congest.hpp"

namespace menger::congest {

/// Each begins with a one, so that a lone zero can end a stream. For a matching every vertex sends
/// at least one, to lay a trail for its answer.
std::vector<Message> packets_of(const Node& node, std::span<const Vertex> neighbours);

/// Reads what follows the first bit into `neighbours`, and returns whose they are.
Vertex read_packet(const Node& node, Mail& mail, std::vector<Vertex>& neighbours);

}  // namespace menger::congest
