// Section 4: Algorithm 1 (Augmenting), and Algorithm 2 (IsolatingSmallCut).
#include "congest/local_flows/tokens.hpp"

#include "core/check.hpp"

namespace menger::congest {

TokenSearches::TokenSearches(Node& node, Scale scale, bool is_source)
    : node_(node),
      scale_(scale),
      is_source_(is_source),
      random_(scale.private_random(node)),
      first_port_(random_.below(node.degree())) {
  if (is_source) search(kNobody);
}

// Algorithm 1, line 2. With a partner it is the handshake of Algorithm 2, line 12.
void TokenSearches::search(Vertex partner) {
  const Token token{.source = node_.id(), .epoch = ++epoch_, .partner = partner};
  Trail& trail = trail_of(token);
  trail.sides[out_side].parent = kStart;
  explore(token, trail);
}

TokenSearches::Trail& TokenSearches::trail_of(const Token& token) {
  Trail& trail = trails_[token.source];
  if (trail.epoch >= token.epoch) return trail;
  trail.has_carried.resize(node_.degree());
  trail.epoch = token.epoch;
  trail.sides = {};
  trail.is_visited.assign(node_.degree(), false);
  trail.owes_mark = false;
  return trail;
}

// A neighbour of the source is in the side or its cut, so it would be a bad end.
bool TokenSearches::could_be_end(const Token& token) const {
  return token.face == out_side && token.source != node_.id() &&
         node_.port_of(token.source) == kNoPort;
}

void TokenSearches::arrive(Token token, Port from) {
  Trail& trail = trail_of(token);
  if (token.step == Token::Step::mark_visited) {
    if (token.epoch == trail.epoch) trail.is_visited[from] = true;
    return;
  }
  if (from != kInside) trail.has_carried[from] = true;
  if (token.step == Token::Step::advance) return enter(token, trail, from);
  if (token.step == Token::Step::descend) return descend(token, trail);
  if (token.is_exploring()) return explore(token, trail);
  retreat(token, trail);
}

// Lines 4 and 5.
void TokenSearches::enter(Token token, Trail& trail, Port from) {
  Side& side = trail.sides[token.face];
  if (token.face == in_side && from != kInside) trail.is_visited[from] = true;
  if (side.parent != kNoPort) {
    token.step = Token::Step::retreat;
    return leave(token, from);
  }
  side.parent = from;
  side.number = token.count;
  if (token.face == out_side) trail.owes_mark = true;
  if (could_be_end(token)) ++token.count;

  // Remark 4.1: a path stops at the end of another, or at another source.
  if (trail.is_end || is_source_ || node_.role().is_sink) {
    token.outcome = Token::Outcome::found_end;
  } else if (token.partner == kNobody && token.count >= scale_.search_budget()) {
    token.outcome = Token::Outcome::out_of_budget;
  } else {
    return explore(token, trail);
  }
  retreat(token, trail);
}

// A handshake keeps to the links of the two sources' trees and paths, where Lemma 4.3 promises that
// one of the two gets through.
bool TokenSearches::may_explore(const Token& token, const Trail& trail, Port port) const {
  if (node_.neighbours()[port] == token.source || trail.is_visited[port]) return false;
  if (token.partner == kNobody || trail.has_carried[port]) return true;
  const auto partners = trails_.find(token.partner);
  return partners != trails_.end() && partners->second.has_carried[port];
}

Port TokenSearches::next_arc(const Token& token, Trail& trail) {
  Side& side = trail.sides[token.face];
  const bool is_on_path = trail.predecessor != kNoPort;
  if (side.arcs_tried == 0) {
    ++side.arcs_tried;
    if (is_on_path == (token.face == out_side)) return kInside;
    if (is_on_path && node_.neighbours()[trail.predecessor] != token.source)
      return trail.predecessor;
  }
  while (token.face == out_side && side.arcs_tried <= node_.degree()) {
    const Port port = (first_port_ + side.arcs_tried++) % node_.degree();
    if (may_explore(token, trail, port)) return port;
  }
  return kNoPort;
}

// Lines 6 to 11.
void TokenSearches::explore(Token token, Trail& trail) {
  const Port port = next_arc(token, trail);
  if (port == kNoPort) return retreat(token, trail);
  trail.sides[token.face].children.emplace_back(token.count, port);
  token.step = Token::Step::advance;
  leave(token, port);
}

// Line 15: down the tree to the vertex that was drawn, which becomes an end.
void TokenSearches::descend(Token token, Trail& trail) {
  const Side& side = trail.sides[token.face];
  if (could_be_end(token) && side.number == token.count) {
    trail.is_end = true;
    token.outcome = Token::Outcome::found_end;
    return retreat(token, trail);
  }
  const auto later =
      std::ranges::upper_bound(side.children, std::pair(token.count, kNoPort),
                               [](const auto& a, const auto& b) { return a.first < b.first; });
  MENGER_CHECK(later != side.children.begin());
  leave(token, std::prev(later)->second);
}

// On its way back from an end, the token augments (Lemma 3.3).
void TokenSearches::retreat(Token token, Trail& trail) {
  const Port parent = trail.sides[token.face].parent;
  token.step = Token::Step::retreat;
  if (token.outcome == Token::Outcome::found_end && token.face == in_side) {
    trail.predecessor = predecessor_after(parent);
  }
  if (parent == kStart) return finish(token);
  leave(token, parent);
}

void TokenSearches::leave(Token token, Port port) {
  if (port != kInside) return departures_.push_back({token, port});
  token.face = opposite(token.face);
  arrive(token, kInside);
}

// The token is back at its source: lines 12 to 15, and the two loops of Algorithm 2.
void TokenSearches::finish(Token token) {
  const bool is_exhausted = token.outcome == Token::Outcome::dead_end;
  if (token.outcome == Token::Outcome::found_end) {
    if (++paths_ < scale_.k) search(kNobody);
  } else if (token.outcome == Token::Outcome::met_partner) {
    search(token.partner);
  } else if (is_exhausted && token.partner != kNobody) {
    search(kNobody);
  } else if (is_exhausted && paths_ > 0) {
    stuck_ = StuckFlood{paths_, {node_.id()}, epoch_};
  } else if (token.count > 0) {
    // Without a path, an exhausted search has seen the whole graph, and proves no cut.
    token.step = Token::Step::descend;
    token.count = random_.below(token.count);
    descend(token, trail_of(token));
  }
}

// Algorithm 2, lines 8 and 9. Tokens that leave an out side share all its links, for their marks.
void TokenSearches::dispatch(OpenPhase& phase) {
  while (!departures_.empty()) {
    std::map<Port, Departure> unpaired;
    for (const Departure& departure : std::exchange(departures_, {})) {
      const Token& token = departure.token;
      if (!token.is_exploring() || token.partner != kNobody) {
        send(phase, departure);
        continue;
      }
      const auto [rival, is_first] =
          unpaired.emplace(token.face == out_side ? kInside : departure.port, departure);
      if (is_first) continue;
      stop(rival->second, token.source);
      stop(departure, rival->second.token.source);
      unpaired.erase(rival);
    }
    for (const auto& [link, departure] : unpaired) send(phase, departure);
  }
}

void TokenSearches::stop(Departure departure, Vertex partner) {
  Token& token = departure.token;
  token.outcome = Token::Outcome::met_partner;
  token.partner = partner;
  Trail& trail = trail_of(token);
  trail.has_carried[departure.port] = true;
  if (token.step == Token::Step::retreat) return leave(token, departure.port);
  retreat(token, trail);
}

// Line 7 asks the neighbours whether they are visited. Here they are told, while the token moves
// on.
void TokenSearches::send(OpenPhase& phase, Departure departure) {
  Token& token = departure.token;
  Trail& trail = trail_of(token);
  trail.has_carried[departure.port] = true;
  if (std::exchange(trail.owes_mark, false) && token.is_exploring()) {
    const Message mark = encode(node_, Token{Token::Step::mark_visited, token.source, token.epoch});
    for (Port port = 0; port < node_.degree(); ++port) {
      if (port != departure.port) phase.send(port, mark);
    }
  }
  token.face = opposite(token.face);
  phase.send(departure.port, encode(node_, token));
}

bool TokenSearches::is_in_cut(Vertex source, Vertex epoch) const {
  const auto entry = trails_.find(source);
  if (entry == trails_.end() || entry->second.epoch != epoch) return false;
  const std::array<Side, 2>& sides = entry->second.sides;
  return sides[in_side].parent != kNoPort && sides[out_side].parent == kNoPort;
}

// Algorithm 2. Each source goes through its k augmentations at its own pace, on the links' queues.
Task<std::optional<FoundCut>> isolating_small_cut(Node& node, const Tree& tree, Scale scale,
                                                  bool is_source) {
  TokenSearches searches(node, scale, is_source);
  OpenPhase phase(node, tree, OpenPhase::Ending::silence);
  while (!phase.is_over()) {
    searches.dispatch(phase);
    co_await phase.wait(true);
    while (std::optional<Mail> mail = phase.take())
      searches.arrive(decode<Token>(node, *mail), mail->port());
  }

  // Line 10.
  std::optional<StuckFlood> stuck = searches.stuck();
  stuck = co_await least_stuck(node, tree, stuck);
  if (!stuck) co_return std::nullopt;
  co_return FoundCut{stuck->size, searches.is_in_cut(stuck->flow.source, stuck->epoch)};
}

}  // namespace menger::congest
