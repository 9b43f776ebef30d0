#include "congest/local_flows/hubs/waves.hpp"

namespace menger::congest {

Task<> Waves::run() {
  while (!post_.is_over()) {
    co_await post_.wait();
    for (const auto& [port, record] : post_.take()) {
      const Name wave{record[0], static_cast<Vertex>(record[1]), record[2] != 0};
      // No arc leaves an end, so none leads to one backwards.
      if (wave.is_reversed && flows_[wave.flow].is_end) continue;
      arrive(wave, static_cast<Face>(record[3]),
             {static_cast<Vertex>(record[4]), port, static_cast<Vertex>(record[5])});
    }
  }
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
  const Numbers record{wave.flow,      wave.label,          wave.is_reversed,
                       opposite(face), reach.hops_left - 1, reach.origin};
  if (has_all_links) {
    post_.send_to_all(record);
  } else if (is_on_path && !wave.is_reversed) {
    post_.send(flow.predecessor, record);
  } else if (is_on_path && !flow.successors.empty()) {
    post_.send(flow.successors[0], record);
  }
}

}  // namespace menger::congest
