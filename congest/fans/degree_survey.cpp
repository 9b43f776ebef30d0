#include "congest/fans/degree_survey.hpp"

namespace menger::congest {

Task<Nearness> meet_the_ends(Node& node) {
  Nearness near;
  if (node.question().goal == Goal::global_cut) co_return near;
  const Role role = node.role();
  const bool is_to = role.is_to || role.is_sink;
  for (Port port = 0; port < node.degree() && (role.is_from || is_to); ++port) {
    node.send(port, Message().put_bit(is_to));
  }
  co_await node.sleep_until(node.round() + 1);
  while (std::optional<Mail> mail = node.take()) {
    if (mail->get_bit()) {
      near.to_to = !is_to;
    } else {
      near.to_from = !role.is_from;
    }
  }
  co_return near;
}

Task<DegreeSurvey> survey_degrees(Node& node, const Tree& tree, Nearness near,
                                  std::uint64_t from_root) {
  const Vertex n = node.vertex_count();
  const unsigned bits = node.id_bits();
  const bool between_sets = node.question().goal == Goal::st_cut;
  // A degree of n - 1 stands for a vertex whose neighbours are no cut for this question.
  const std::uint64_t cut_degree = near.to_to || between_sets ? n - 1 : node.degree();
  const std::array<Field, 4> fields{
      {{2 * bits, Fold::min}, {2 * bits, Fold::sum}, {2 * bits, Fold::max}, {1, Fold::bit_or}}};
  Numbers totals{cut_degree << bits | node.id(), node.degree(),
                 tree.is_root() ? std::min(from_root, std::uint64_t{n} * n - 1) : 0,
                 node.role().is_from && near.to_to ? 1U : 0U};
  totals = co_await combine(node, tree, std::move(totals), fields);
  const auto least_degree = static_cast<Vertex>(totals[0] >> bits);
  const auto lightest = static_cast<Vertex>(totals[0] % (std::uint64_t{1} << bits));
  const bool ends_are_adjacent = totals[3] != 0;

  const std::optional<Vertex> bound = node.question().at_least;
  DegreeSurvey survey{std::min(least_degree, bound.value_or(n)), totals[1] / 2, totals[2]};
  const bool has_cut = between_sets ? !ends_are_adjacent : least_degree < n - 1;
  if (has_cut && !between_sets && least_degree < bound.value_or(n)) {
    node.output().cut_size = least_degree;
    node.output().is_in_cut = node.port_of(lightest) != kNoPort;
    if (bound) survey.k = 0;
  }
  // A network is connected, so no cut is below 1.
  if (!has_cut || survey.k == 1) survey.k = 0;
  co_return survey;
}

}  // namespace menger::congest
