#include "protocols/wire/meters.hpp"

#include <algorithm>

#include "menger/error.hpp"
#include "protocols/menger.pb.h"

namespace menger {

void take_larger_peaks(StreamCosts& own, const StreamCosts& peers) {
  if (own.passes.size() != peers.passes.size()) throw PeerError(std::string(kPartiesDiffer));
  own.peak_space_bits = std::max(own.peak_space_bits, peers.peak_space_bits);
  for (std::size_t i = 0; i < own.passes.size(); ++i)
    own.passes[i].space_bits = std::max(own.passes[i].space_bits, peers.passes[i].space_bits);
}

void share_peaks(StreamCosts& own, Link& link) {
  wire::Meter meter;
  meter.set_peak_space_bits(own.peak_space_bits);
  for (const PassRecord& pass : own.passes) meter.add_pass_space_bits(pass.space_bits);
  const std::string bytes = meter.SerializeAsString();
  link.send({"", {bytes, 8 * bytes.size()}});

  const Message reply = link.receive();
  if (!reply.phase.empty() || !meter.ParseFromString(reply.bits.bytes))
    throw PeerError(std::string(kPartiesDiffer));
  StreamCosts peers;
  peers.peak_space_bits = meter.peak_space_bits();
  for (const std::uint64_t bits : meter.pass_space_bits()) peers.passes.push_back({"", bits});
  take_larger_peaks(own, peers);
}

}  // namespace menger
