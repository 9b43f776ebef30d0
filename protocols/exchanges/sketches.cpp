// A stretch of the power sums of chosen neighbourhoods.
#include "core/codes/graph_codes.hpp"
#include "menger/error.hpp"
#include "protocols/exchanges/follower.hpp"
#include "protocols/exchanges/peer_oracle.hpp"
#include "protocols/link.hpp"

namespace menger {

void PeerOracle::sketch(SketchBlock& block, const VertexSet& whose) {
  const SketchSpan span = block.span();
  const PrimeField& field = block.field();
  const std::uint64_t bits_each =
      std::uint64_t{span.width()} * std::bit_width(field.prime()) + span.checksum_bits;
  ask_within_limit(Question::sketches, whose.size() * bits_each, [&](BitWriter& out) {
    put_set(out, whose);
    out.put_number(span.from);
    out.put_number(span.width());
    out.put_number(span.checksum_bits);
  });
  SketchFiller filler(block, whose);
  for_each_member(whose, [&](Vertex v) {
    for (const Vertex x : own_.neighbours(v)) filler.add_neighbour(v, x);
  });
  party_.channel.receive([&](BitReader& in) {
    for_each_member(whose, [&](Vertex v) {
      for (Residue& sum : block.sums(v)) {
        sum = field.add(sum, static_cast<Residue>(in.get_below(field.prime())));
      }
      for (unsigned done = 0; done < span.checksum_bits; done += 64) {
        block.checksum(v) += Uint128{in.get(std::min(64U, span.checksum_bits - done))} << done;
      }
    });
  });
}

void Follower::answer_sketches(BitReader& in, BitWriter& out) {
  const VertexSet whose = get_set(in, n_);
  SketchSpan span;
  span.from = static_cast<Vertex>(in.get_number(n_));
  span.to = span.from + static_cast<Vertex>(in.get_number(n_ + 1 - span.from));
  span.checksum_bits = static_cast<unsigned>(in.get_number(128));
  if (n_ > kMaxSketchVertices || sizeof(Residue) * n_ * span.width() > kMaxMessageBytes) {
    throw PeerError("the peer asks for sketches that are over the limits");
  }
  SketchBlock block(whose, span, party_.seed);
  SketchFiller filler(block, whose);
  for_each_member(whose, [&](Vertex v) {
    for (const Vertex x : own_.neighbours(v)) filler.add_neighbour(v, x);
    for (const Residue sum : block.sums(v)) out.put_below(sum, block.field().prime());
    for (unsigned done = 0; done < span.checksum_bits; done += 64) {
      out.put(static_cast<std::uint64_t>(block.checksum(v) >> done),
              std::min(64U, span.checksum_bits - done));
    }
  });
}

}  // namespace menger
