// Rounding a bit at a time, as Ahmadi, Kuhn and Oshman do. Every vertex pairs up its edges that
// have the bit, which makes paths and even cycles; along each, edges go up and down by turns. We
// choose which by a coin where they do so deterministically.
#include <cmath>
#include <numeric>

#include "congest/matching/matching.hpp"
#include "core/random.hpp"
#include "search/matching/mirror_prox.hpp"

namespace menger::congest {
namespace {

/// One end of an edge that has the bit.
struct TrailEnd {
  Port partner = kNoPort;
  /// The highest claim on the trail that has come this far decides its signs.
  std::uint64_t claim = 0;
  bool goes_up = false;
};

/// Clears the bit `unit` of every value, and keeps each vertex's sum within 1.
Task<> round_one_bit(Node& node, const Tree& tree, Numbers& values, std::uint64_t unit,
                     Round rounds, Random& random) {
  std::vector<Port> odd;
  for (Port port = 0; port < node.degree(); ++port) {
    if ((values[port] & unit) != 0) odd.push_back(port);
  }
  std::vector<TrailEnd> ends(node.degree());
  for (std::size_t i = 0; i + 1 < odd.size(); i += 2) {
    ends[odd[i]].partner = odd[i + 1];
    ends[odd[i + 1]].partner = odd[i];
  }

  const unsigned claim_bits = 2 * node.id_bits();
  OpenPhase phase(node, tree, OpenPhase::Ending::silence, node.round() + rounds);
  const auto tell = [&](Port port) {
    phase.send(port, Message(ends[port].claim, claim_bits).put_bit(ends[port].goes_up));
  };
  const auto adopt = [&](Port port, std::uint64_t claim, bool goes_up) {
    const Port partner = ends[port].partner;
    ends[port] = {partner, claim, goes_up};
    if (partner == kNoPort) return;
    ends[partner] = {port, claim, !goes_up};
    tell(partner);
  };
  for (std::size_t i = 0; i < odd.size(); i += 2) {
    const std::uint64_t claim = random.next() >> (64 - claim_bits);
    adopt(odd[i], claim, random.chance(0.5));
    tell(odd[i]);
  }
  while (!phase.is_over()) {
    co_await phase.wait(true);
    while (std::optional<Mail> mail = phase.take()) {
      const std::uint64_t claim = mail->get(claim_bits);
      const bool goes_up = mail->get_bit();
      if (claim > ends[mail->port()].claim) adopt(mail->port(), claim, goes_up);
    }
  }

  // On a long trail claims still meet. An edge goes up only if both its ends let it.
  for (const Port port : odd) node.send(port, Message().put_bit(ends[port].goes_up));
  co_await node.sleep_until(node.round() + 1);
  for (const Port port : odd) {
    const bool goes_up = node.take(port).value().get_bit() && ends[port].goes_up;
    values[port] = goes_up ? values[port] + unit : values[port] - unit;
  }
}

}  // namespace

Task<Port> round_to_matching(Node& node, const Tree& tree, std::vector<double> flows,
                             MaximalMatching maximal, double epsilon) {
  // Cutting every flow to this many bits loses at most epsilon times the maximal matching.
  constexpr unsigned kMostBits = 40;
  const double steps =
      static_cast<double>(maximal.graph_edges) / (epsilon * static_cast<double>(maximal.size));
  const unsigned bits =
      std::min(kMostBits, bits_for(static_cast<std::uint64_t>(std::min(steps, 0x1p60))));
  const std::uint64_t one = std::uint64_t{1} << bits;

  // Algorithm 5: each end scales its edges down to a load of 1, and the smaller value holds.
  const double load = std::accumulate(flows.begin(), flows.end(), 0.0);
  Numbers values;
  for (const double flow : flows) {
    values.push_back(
        static_cast<std::uint64_t>(without_overflow(flow, load, 0) * static_cast<double>(one)));
  }
  const Numbers theirs = co_await exchange_numbers(node, values, bits + 1);
  for (Port port = 0; port < node.degree(); ++port)
    values[port] = std::min(values[port], theirs[port]);

  // Claims meet about once in so many edges, so all the bits together lose another epsilon.
  const Round hops = static_cast<Round>(
      std::min<double>(bits / epsilon, 2.0 * static_cast<double>(maximal.graph_edges)));
  const Round rounds = hops * node.rounds_for(2 * node.id_bits() + 2);
  Random random(node.seed() + scramble(node.id()), "rounding");
  for (std::uint64_t unit = 1; unit < one; unit *= 2) {
    co_await round_one_bit(node, tree, values, unit, rounds, random);
  }
  const auto whole = std::ranges::find(values, one);
  co_return whole == values.end() ? kNoPort : static_cast<Port>(whole - values.begin());
}

}  // namespace menger::congest
