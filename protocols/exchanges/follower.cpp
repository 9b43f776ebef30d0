#include "protocols/exchanges/follower.hpp"

namespace menger {

Follower::Follower(const Party& party, bool guarantee, Vocabulary vocabulary)
    : party_(party),
      guarantee_(guarantee),
      vocabulary_(vocabulary),
      own_(party.edges),
      n_(own_.vertex_count()),
      random_(party.seed, "follower"),
      unfetched_(~VertexSet(n_, unmetered())),
      last_cut_{VertexSet(n_, unmetered()), VertexSet(n_, unmetered())},
      sent_(n_) {}

Follower::Exchange Follower::exchange_of(Question question) {
  switch (question) {
    case Question::survey:
      return {"degrees", &Follower::answer_survey};
    case Question::neighbourhoods:
      return {"rows", &Follower::answer_neighbourhoods};
    case Question::sketches:
      return {"sketches", &Follower::answer_sketches};
    case Question::crossing_edges:
      return {"flows", &Follower::answer_crossing_edges};
    case Question::edge_sample:
      return {"flows", &Follower::answer_edge_sample};
    case Question::certificate_size:
      return {"certificate", &Follower::answer_certificate_size};
    case Question::exact_costs:
      return {"certificate", &Follower::answer_exact_costs};
    case Question::certificate:
      return {"certificate", &Follower::answer_certificate};
    case Question::all_edges:
      return {"edges", &Follower::answer_all_edges};
    case Question::cutting_plane:
      return {"cutting-plane", &Follower::accept_cover_problem};
    case Question::lightest:
      return {"estimates", &Follower::answer_lightest};
    case Question::fallback_bound:
      return {"estimates", &Follower::answer_fallback_bound};
    case Question::remaining_edges:
      return {"edges", &Follower::answer_remaining_edges};
    case Question::columns:
      return {"signatures", &Follower::answer_columns};
    case Question::neighbours_of_set:
      return {"rows", &Follower::answer_neighbours_of_set};
    case Question::top_up:
      return {"top-ups", &Follower::answer_top_up};
    case Question::weak_sides:
      return {"weak sides", &Follower::answer_weak_sides};
    case Question::finish:
      break;
  }
  return {"cut", &Follower::accept_closing};
}

const char* phase_of(Question question) { return Follower::exchange_of(question).phase; }

Closing Follower::run() {
  while (true) {
    BitWriter reply;
    const char* phase = party_.channel.receive([&](BitReader& in) {
      const Exchange exchange = exchange_of(get_question(in, vocabulary_));
      (this->*exchange.answer)(in, reply);
      return exchange.phase;
    });
    if (closing_) return *closing_;
    if (cover_) {
      run_cutting_plane(party_, *cover_, guarantee_);
      cover_.reset();
    } else {
      party_.channel.send(phase, [&](BitWriter& out) { out = std::move(reply); });
    }
  }
}

}  // namespace menger
