// The steps behind gather.hpp.
#pragma once

#include "congest/gather/gather.hpp"

namespace menger::congest {

/// A vertex's edges travel in packets: its id, and some of its neighbours by their gaps.
/// Each begins with a one, so that a lone zero can end a stream. For a matching every vertex sends
/// at least one, to lay a trail for its answer.
std::vector<Message> packets_of(const Node& node, std::span<const Vertex> neighbours);

/// Reads what follows the first bit into `neighbours`, and returns whose they are.
Vertex read_packet(const Node& node, Mail& mail, std::vector<Vertex>& neighbours);

/// What the routes would carry for a node and all that lies behind it, if every node split its
/// traffic evenly.
struct Loads {
  std::uint64_t bits = 0;
  /// The rounds of the busiest link.
  Round heaviest = 0;
  /// The links of the longest route.
  Round length = 0;
  /// At the root: the bits of each link, by port.
  std::vector<std::uint64_t> by_port;
};

/// An echo along the routes.
Task<Loads> measure_routes(Node& node, const Tree& tree, const Routes& routes,
                           std::uint64_t own_bits);

/// Grows new routes by a flood from the root's neighbours, and measures them. Each neighbour starts
/// late by the rounds in the root's `delays`, and so fewer vertices route through it. Begins in
/// step.
Task<Loads> grow_routes(Node& node, const Tree& tree, std::span<const double> delays,
                        std::uint64_t own_bits, Routes& routes);

/// Marks, by port, the edges of k scan-first forests (core/certificate.hpp). A later forest can be
/// far deeper than the network, so at `deadline` it gives up and marks all. Begins and ends in
/// step.
Task<std::vector<bool>> find_certificate(Node& node, const Tree& tree, Vertex k, Round deadline);

}  // namespace menger::congest
