// The leader's last word before the cut: what ran, and how sure it is.
#include <algorithm>
#include <array>
#include <bit>
#include <cmath>

#include "menger/error.hpp"
#include "protocols/exchanges/follower.hpp"
#include "protocols/exchanges/peer_oracle.hpp"

namespace menger {
namespace {

/// The basic vocabulary has the first six.
constexpr std::array<std::string_view, 7> kProtocols{
    "adaptive", "certificate", "send-all", "sketch", "lazy", "cutting-plane", "spectral"};
constexpr std::uint64_t kBasicProtocols = 6;

std::uint64_t protocols_in(Vocabulary vocabulary) {
  return vocabulary == Vocabulary::basic ? kBasicProtocols : kProtocols.size();
}

/// How the shortest runs end, which the extended vocabulary says in one bit.
Closing usual_closing(bool cut_is_known) { return {"lazy", 0, false, false, cut_is_known}; }

enum BoundKind : std::uint8_t { kExact, kAsRequested, kSpeltOut, kBoundKinds };

void put_closing(BitWriter& out, Closing& closing, Vocabulary vocabulary, double requested_error) {
  if (vocabulary == Vocabulary::extended) {
    const bool is_usual = closing == usual_closing(closing.cut_is_known);
    out.put_bit(is_usual);
    if (is_usual) return out.put_bit(closing.cut_is_known);
    closing.cut_is_known = false;
  }
  const auto index = std::ranges::find(kProtocols, closing.protocol) - kProtocols.begin();
  out.put_below(static_cast<std::uint64_t>(index), protocols_in(vocabulary));
  out.put_bit(closing.misses_disjoint);
  out.put_bit(closing.outgrew_cutting_plane);
  if (closing.error_bound == 0) return out.put_below(kExact, kBoundKinds);
  if (closing.error_bound == requested_error) return out.put_below(kAsRequested, kBoundKinds);
  out.put_below(kSpeltOut, kBoundKinds);
  auto rounded = static_cast<float>(closing.error_bound);
  if (rounded < closing.error_bound) rounded = std::nextafter(rounded, 1.0F);
  closing.error_bound = rounded;
  out.put(std::bit_cast<std::uint32_t>(rounded), 32);
}

Closing get_closing(BitReader& in, Vocabulary vocabulary, double requested_error) {
  if (vocabulary == Vocabulary::extended && in.get_bit()) return usual_closing(in.get_bit());
  Closing closing;
  closing.protocol = kProtocols[in.get_below(protocols_in(vocabulary))];
  closing.misses_disjoint = in.get_bit();
  closing.outgrew_cutting_plane = in.get_bit();
  const std::uint64_t kind = in.get_below(kBoundKinds);
  if (kind == kAsRequested) closing.error_bound = requested_error;
  if (kind == kSpeltOut)
    closing.error_bound = std::bit_cast<float>(static_cast<std::uint32_t>(in.get(32)));
  if (!(closing.error_bound >= 0 && closing.error_bound <= 1)) {
    throw PeerError("a message holds an error bound that is no probability");
  }
  return closing;
}

}  // namespace

void PeerOracle::close(Closing& closing) {
  closing.outgrew_cutting_plane = outgrew_cutting_plane_;
  ask(Question::finish,
      [&](BitWriter& out) { put_closing(out, closing, vocabulary_, party_.error); });
}

void Follower::accept_closing(BitReader& in, BitWriter& /*out*/) {
  closing_ = get_closing(in, vocabulary_, party_.error);
  if (closing_->cut_is_known && !sent_.proved) {
    throw PeerError("the peer ends with a proved cut, and none was proved");
  }
}

}  // namespace menger
