// One node's part in the depth-first searches of section 4, one token for each source.
#pragma once

#include <map>

#include "congest/fans/residual_searches.hpp"
#include "congest/local_flows/local_flows.hpp"

namespace menger::congest {

struct Token {
  enum class Step : std::uint8_t { advance, retreat, descend, mark_visited };
  /// Why it retreats.
  enum class Outcome : std::uint8_t { dead_end, found_end, out_of_budget, met_partner };

  Step step = Step::advance;
  Vertex source = 0;
  /// Counts the source's searches from 1.
  Vertex epoch = 0;
  Face face = out_side;
  /// The possible ends seen so far. In a descent, the number of the one that was drawn.
  Vertex count = 0;
  Outcome outcome = Outcome::dead_end;
  /// The source of the token that it met, and then shakes hands with.
  Vertex partner = kNobody;

  bool is_exploring() const { return step != Step::descend && outcome == Outcome::dead_end; }
  void fields(Wire& wire) {
    constexpr unsigned kEpochOrder = 2;
    constexpr unsigned kCountOrder = 5;
    wire.fixed(step, 2).ids(source).number(epoch, kEpochOrder);
    if (step == Step::mark_visited) return;
    wire.fixed(face, 1).number(count, kCountOrder).fixed(outcome, 2);
    if (wire.flag(partner != kNobody)) wire.ids(partner);
  }
};

class TokenSearches {
 public:
  TokenSearches(Node& node, Scale scale, bool is_source);

  /// `from` is a port, or kInside.
  void arrive(Token token, Port from);
  /// Pairs up the tokens that want the same link, and sends the others on.
  void dispatch(OpenPhase& phase);

  /// At a source whose search was stuck: its paths, which are as many as its cut has vertices.
  std::optional<StuckFlood> stuck() const { return stuck_; }
  /// Lemma 3.4, for the search that got stuck.
  bool is_in_cut(Vertex source, Vertex epoch) const;

 private:
  struct Side {
    Port parent = kNoPort;
    /// The token's count when it came.
    Vertex number = 0;
    Vertex arcs_tried = 0;
    /// Where it went from here, and with what count.
    std::vector<std::pair<Vertex, Port>> children;
  };
  struct Trail {
    Port predecessor = kNoPort;
    bool is_end = false;
    /// By port: whether any token of this source has used the link, and so perhaps a path does.
    std::vector<bool> has_carried;

    Vertex epoch = 0;
    std::array<Side, 2> sides;
    std::vector<bool> is_visited;
    bool owes_mark = false;
  };
  struct Departure {
    Token token;
    Port port;
  };

  Trail& trail_of(const Token& token);
  bool could_be_end(const Token& token) const;
  void search(Vertex partner);
  void enter(Token token, Trail& trail, Port from);
  Port next_arc(const Token& token, Trail& trail);
  bool may_explore(const Token& token, const Trail& trail, Port port) const;
  void explore(Token token, Trail& trail);
  void descend(Token token, Trail& trail);
  void retreat(Token token, Trail& trail);
  void leave(Token token, Port port);
  void finish(Token token);
  void stop(Departure departure, Vertex partner);
  void send(OpenPhase& phase, Departure departure);

  Node& node_;
  Scale scale_;
  bool is_source_;
  Random random_;
  Port first_port_;
  std::map<Vertex, Trail> trails_;
  std::vector<Departure> departures_;

  Vertex epoch_ = 0;
  Vertex paths_ = 0;
  std::optional<StuckFlood> stuck_;
};

}  // namespace menger::congest
