#include "congest/local_flows/hubs/chains.hpp"

#include <map>

namespace menger::congest {
namespace {

/// A piece is named after the side that it starts behind, or after its chain if it is the first.
using PieceName = std::pair<std::size_t, std::uint64_t>;

struct Piece {
  std::size_t chain;
  std::uint64_t offset;
};

class ChainWalks {
 public:
  ChainWalks(const HubTurn& turn, std::vector<Chains>& all)
      : node_(turn.node), all_(all), post_(turn.node, turn.tree), is_checkpoint_(all.size()) {
    Random random = turn.random("checkpoints", node_.id());
    for (std::size_t flow = 0; flow < all.size(); ++flow) {
      for (const Face face : {in_side, out_side}) {
        is_checkpoint_[flow][face] =
            all[flow].sides[face].next != kNoPort && random.chance(turn.hub_rate);
      }
    }
  }

  /// Returns how the pieces join: flow, piece, the next piece, and the first one's weight.
  Task<Records> walk() {
    for (std::size_t flow = 0; flow < all_.size(); ++flow) {
      const Chains& chains = all_[flow];
      for (std::size_t chain = 0; chain < chains.heads.size(); ++chain) {
        post_.send(chains.heads[chain], {flow, first_name() + chain, in_side, chains.head_weight});
      }
      for (const Face face : {in_side, out_side}) {
        if (is_checkpoint_[flow][face]) move_on({flow, name_of(face)}, face, 0);
      }
    }
    while (!post_.is_over()) {
      co_await post_.wait();
      for (const auto& [port, record] : post_.take()) {
        pass({record[0], record[1]}, static_cast<Face>(record[2]), record[3], port);
      }
    }
    co_return joints_;
  }

  /// At the root: flow, piece, chain and offset of each later piece that hangs from a source.
  Records live_pieces(const Records& joints) const {
    std::map<PieceName, const Numbers*> ending;
    for (const Numbers& joint : joints) ending[{joint[0], joint[1]}] = &joint;
    Records live;
    for (const auto& [name, first] : ending) {
      if (name.second < first_name()) continue;
      std::uint64_t offset = 0;
      for (auto at = ending.find(name); at != ending.end();) {
        const Numbers& joint = *at->second;
        offset += joint[3];
        live.push_back({name.first, joint[2], name.second - first_name(), offset});
        at = ending.find({name.first, joint[2]});
      }
    }
    return live;
  }

  void settle(const Records& live) {
    std::map<PieceName, Piece> pieces;
    for (const Numbers& record : live) pieces[{record[0], record[1]}] = {record[2], record[3]};
    for (const Passage& passage : passages_) {
      const auto [flow, name] = passage.piece;
      if (name >= first_name()) pieces[passage.piece] = {name - first_name(), 0};
      const auto piece = pieces.find(passage.piece);
      if (piece == pieces.end()) continue;
      ChainLink& link = all_[flow].sides[passage.face];
      link.entry = passage.entry;
      link.chain = piece->second.chain;
      link.prefix = piece->second.offset + passage.sum;
    }
  }

 private:
  struct Passage {
    PieceName piece;
    Face face;
    std::uint64_t sum;
    Port entry;
  };

  std::uint64_t name_of(Face face) const { return std::uint64_t{2} * node_.id() + face; }
  std::uint64_t first_name() const { return std::uint64_t{2} * node_.vertex_count(); }

  void pass(PieceName piece, Face face, std::uint64_t sum, Port entry) {
    sum += all_[piece.first].sides[face].weight;
    passages_.push_back({piece, face, sum, entry});
    if (!is_checkpoint_[piece.first][face]) return move_on(piece, face, sum);
    joints_.push_back({piece.first, piece.second, name_of(face), sum});
  }

  void move_on(PieceName piece, Face face, std::uint64_t sum) {
    const Port next = all_[piece.first].sides[face].next;
    if (next == kInside) {
      pass(piece, opposite(face), sum, kInside);
    } else if (next != kNoPort) {
      post_.send(next, {piece.first, piece.second, opposite(face), sum});
    }
  }

  Node& node_;
  std::vector<Chains>& all_;
  Post post_;
  std::vector<std::array<bool, 2>> is_checkpoint_;
  std::vector<Passage> passages_;
  Records joints_;
};

}  // namespace

Task<> follow_chains(const HubTurn& turn, std::vector<Chains>& all) {
  ChainWalks walks(turn, all);
  Records records = co_await walks.walk();
  records = co_await tell_root(turn.node, turn.tree, std::move(records));
  records = walks.live_pieces(records);
  records = co_await tell_from_root(turn.node, turn.tree, std::move(records));
  walks.settle(records);
}

Chains chains_of_paths(const Node& node, const HubFlow& flow, std::uint64_t weight) {
  Chains chains;
  if (flow.source == node.id()) {
    chains.heads = flow.successors;
    chains.head_weight = weight;
  } else if (flow.predecessor != kNoPort && !flow.is_end) {
    chains.sides[in_side].next = kInside;
    chains.sides[out_side].next = flow.successors.empty() ? kNoPort : flow.successors[0];
    chains.sides[out_side].weight = weight;
  }
  return chains;
}

}  // namespace menger::congest
