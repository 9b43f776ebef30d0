#include "congest/local_flows/hubs/chains.hpp"

#include <map>

namespace menger::congest {
namespace {

/// A piece is named after the side that it starts behind, or after its chain if it is the first.
using PieceName = std::pair<std::size_t, std::uint64_t>;

/// A walk along a piece, as it enters a side, with the weights so far.
struct PieceStep {
  PieceName piece;
  Face face = in_side;
  std::uint64_t sum = 0;

  void fields(Wire& wire) { wire.record(piece.first, piece.second, face, sum); }
};

/// A piece, its weight, and the piece of the same flow that follows it.
struct Joint {
  PieceName piece;
  std::uint64_t next = 0;
  std::uint64_t weight = 0;

  void fields(Wire& wire) { wire.record(piece.first, piece.second, next, weight); }
};

/// A piece that hangs from the source: in which chain, and after how much weight.
struct LivePiece {
  PieceName piece;
  std::size_t chain = 0;
  std::uint64_t offset = 0;

  void fields(Wire& wire) { wire.record(piece.first, piece.second, chain, offset); }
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

  /// Returns the joints at this node.
  Task<std::vector<Joint>> walk() {
    for (std::size_t flow = 0; flow < all_.size(); ++flow) {
      const Chains& chains = all_[flow];
      for (std::size_t chain = 0; chain < chains.heads.size(); ++chain) {
        post_.send(chains.heads[chain],
                   {{flow, first_name() + chain}, in_side, chains.head_weight});
      }
      for (const Face face : {in_side, out_side}) {
        if (is_checkpoint_[flow][face]) move_on({flow, name_of(face)}, face, 0);
      }
    }
    const auto hear = [this](Port port, const PieceStep& step) {
      pass(step.piece, step.face, step.sum, port);
    };
    co_await post_.deliver(hear);
    co_return joints_;
  }

  /// At the root: the live pieces, other than the first of each chain.
  std::vector<LivePiece> live_pieces(const std::vector<Joint>& joints) const {
    std::map<PieceName, Joint> ending;
    for (const Joint& joint : joints) ending[joint.piece] = joint;
    std::vector<LivePiece> live;
    for (const auto& [name, first] : ending) {
      if (name.second < first_name()) continue;
      std::uint64_t offset = 0;
      for (auto at = ending.find(name); at != ending.end(); at = ending.find(live.back().piece)) {
        offset += at->second.weight;
        live.push_back({{name.first, at->second.next}, name.second - first_name(), offset});
      }
    }
    return live;
  }

  void settle(const std::vector<LivePiece>& live) {
    std::map<PieceName, LivePiece> pieces;
    for (const LivePiece& entry : live) pieces[entry.piece] = entry;
    for (const Passage& passage : passages_) {
      const auto [flow, name] = passage.piece;
      if (name >= first_name()) pieces[passage.piece] = {passage.piece, name - first_name(), 0};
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
    joints_.push_back({piece, name_of(face), sum});
  }

  void move_on(PieceName piece, Face face, std::uint64_t sum) {
    const Port next = all_[piece.first].sides[face].next;
    if (next == kInside) {
      pass(piece, opposite(face), sum, kInside);
    } else if (next != kNoPort) {
      post_.send(next, {piece, opposite(face), sum});
    }
  }

  Node& node_;
  std::vector<Chains>& all_;
  Post<PieceStep> post_;
  std::vector<std::array<bool, 2>> is_checkpoint_;
  std::vector<Passage> passages_;
  std::vector<Joint> joints_;
};

}  // namespace

Task<> follow_chains(const HubTurn& turn, std::vector<Chains>& all) {
  ChainWalks walks(turn, all);
  std::vector<Joint> joints = co_await walks.walk();
  joints = co_await relay(turn.node, turn.tree, Towards::root, std::move(joints));
  std::vector<LivePiece> live = walks.live_pieces(joints);
  live = co_await relay(turn.node, turn.tree, Towards::leaves, std::move(live));
  walks.settle(live);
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
