#include "congest/fans/degree_survey.hpp"

namespace menger::congest {
namespace {

struct DegreeTotals {
  /// n - 1 stands for a vertex whose neighbours are no cut for this question.
  Vertex least_degree = 0;
  Vertex lightest = 0;
  std::uint64_t degree_sum = 0;
  std::uint64_t choice = 0;
  bool ends_are_adjacent = false;

  void fields(Wire& wire) {
    const unsigned pair_bits = 2 * wire.format().id_bits;
    wire.ids(least_degree, lightest).fixed(degree_sum, pair_bits).fixed(choice, pair_bits);
    wire(ends_are_adjacent);
  }
};

/// Also sets the node's output.
DegreeSurvey conclude(Node& node, const DegreeTotals& totals) {
  const Vertex n = node.vertex_count();
  const bool between_sets = node.question().goal == Goal::st_cut;
  const std::optional<Vertex> bound = node.question().at_least;
  DegreeSurvey survey{std::min(totals.least_degree, bound.value_or(n)), totals.degree_sum / 2,
                      totals.choice};
  const bool has_cut = between_sets ? !totals.ends_are_adjacent : totals.least_degree < n - 1;
  if (has_cut && !between_sets && totals.least_degree < bound.value_or(n)) {
    node.output().cut_size = totals.least_degree;
    node.output().is_in_cut = node.port_of(totals.lightest) != kNoPort;
    if (bound) survey.k = 0;
  }
  // A network is connected, so no cut is below 1.
  if (!has_cut || survey.k == 1) survey.k = 0;
  return survey;
}

}  // namespace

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
                                  const RootChoice& choose) {
  const std::uint64_t n = node.vertex_count();
  const unsigned bits = node.id_bits();
  const bool is_no_cut = near.to_to || node.question().goal == Goal::st_cut;
  const std::uint64_t cut_degree = is_no_cut ? n - 1 : node.degree();
  // The fields of DegreeTotals, so both ways take the same bits. The choice is still 0.
  const std::array<Field, 4> fields{
      {{2 * bits, Fold::min}, {2 * bits, Fold::sum}, {2 * bits, Fold::max}, {1, Fold::bit_or}}};
  Numbers folds{cut_degree << bits | node.id(), node.degree(), 0,
                node.role().is_from && near.to_to ? 1U : 0U};
  folds = co_await convergecast(node, tree, std::move(folds), fields);
  DegreeTotals totals{static_cast<Vertex>(folds[0] >> bits),
                      static_cast<Vertex>(folds[0] % (std::uint64_t{1} << bits)), folds[1], 0,
                      folds[3] != 0};
  if (tree.is_root()) {
    const DegreeSurvey survey = conclude(node, totals);
    if (node.output().cut_size) {
      node.note("The least degree is {}, at {}, whose neighbours are a first cut.",
                totals.least_degree, named(totals.lightest));
    }
    if (choose && survey.k > 0) totals.choice = std::min(choose(survey), n * n - 1);
  }
  totals = co_await announce(node, tree, totals);
  const DegreeSurvey agreed = conclude(node, totals);
  tell_cut_so_far(node);
  co_return agreed;
}

}  // namespace menger::congest
