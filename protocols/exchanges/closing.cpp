// The leader's last word before the cut: what ran, and how sure it is.
#include <algorithm>
#include <array>
#include <bit>
#include <cmath>

#include "menger/error.hpp"
#include "protocols/exchanges/follower.hpp"

namespace menger {
namespace {

constexpr std::array<std::string_view, 6> kProtocols{"adaptive", "certificate", "send-all",
                                                     "sketch",   "lazy",        "cutting-plane"};

enum BoundKind : std::uint8_t { kExact, kAsRequested, kSpeltOut, kBoundKinds };

void put_closing(BitWriter& out, Closing& closing, double requested_error) {
  const auto index = std::ranges::find(kProtocols, closing.protocol) - kProtocols.begin();
  out.put_below(static_cast<std::uint64_t>(index), kProtocols.size());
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

Closing get_closing(BitReader& in, double requested_error) {
  Closing closing;
  closing.protocol = kProtocols[in.get_below(kProtocols.size())];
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

void send_closing(const Party& party, Closing& closing) {
  ask(party, Question::finish, [&](BitWriter& out) { put_closing(out, closing, party.error); });
}

void Follower::accept_closing(BitReader& in, BitWriter& /*out*/) {
  closing_ = get_closing(in, party_.error);
}

}  // namespace menger
