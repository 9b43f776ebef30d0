#include "congest/local_flows/hubs/waves.hpp"

namespace menger::congest {

Task<> Waves::run() {
  return post_.deliver([this](Port port, const Step& step) {
    // No arc leaves an end, so none leads to one backwards.
    if (step.wave.is_reversed && flows_[step.wave.flow].is_end) return;
    arrive(step.wave, step.face, {step.hops_left, port, step.origin});
  });
}

const Waves::Reach* Waves::at(Name wave, Face face) const {
  const auto entry = reached_.find({wave, face});
  return entry == reached_.end() ? nullptr : &entry->second;
}

// Queues can delay the shortest way, so a wave that comes with more hops left goes on again.
void Waves::arrive(Name wave, Face face, Reach reach) {
  if (const Reach* earlier = at(wave, face);
      earlier != nullptr && earlier->hops_left >= reach.hops_left)
    return;
  reached_[{wave, face}] = reach;
  const HubFlow& flow = flows_[wave.flow];
  if (flow.is_end && !wave.is_reversed) return;

  // Against the arcs, the two sides trade their parts, and the successor that of the predecessor.
  const bool is_on_path = flow.predecessor != kNoPort && !flow.is_end;
  const bool has_all_links = (face == out_side) != wave.is_reversed;
  if (is_on_path == has_all_links)
    arrive(wave, opposite(face), {reach.hops_left, kInside, reach.origin});
  if (reach.hops_left == 0) return;
  const Step step{wave, opposite(face), reach.hops_left - 1, reach.origin};
  if (has_all_links) {
    post_.send_to_all(step);
  } else if (is_on_path && !wave.is_reversed) {
    post_.send(flow.predecessor, step);
  } else if (is_on_path && !flow.successors.empty()) {
    post_.send(flow.successors[0], step);
  }
}

}  // namespace menger::congest
