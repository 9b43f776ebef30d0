// Routes to the root, and the loads that they would carry if every node split its traffic evenly.
#pragma once

#include "congest/gather/gather.hpp"

namespace menger::congest {

/// Of a node and all that lies behind it.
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

}  // namespace menger::congest
