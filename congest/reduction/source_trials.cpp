// Section 7.2. Each source x has its own thinned graph H_x, and in a near-clique they all use the
// same few links. So each vertex of H_x lives at a random member, its host, and hosts that are not
// adjacent talk through a random common neighbour. Elsewhere a vertex is its own host.
#include "congest/reduction/reduction.hpp"
#include "core/check.hpp"

namespace menger::congest {
namespace {

struct SourceNews {
  std::uint64_t tag = 0;
  Vertex source = 0;
  std::optional<Vertex> sink;

  void fields(Wire& wire) { wire.record(tag, source, sink); }
};

/// A vertex's arcs in one flow, on their way to its host.
struct GuestArcs {
  Vertex host = 0;
  Vertex guest = 0;
  std::uint64_t tag = 0;
  std::vector<Vertex> heads;

  void fields(Wire& wire) { wire.record(host, guest, tag, heads); }
};

/// A SearchMessage from one guest to another.
struct Parcel {
  Vertex host = 0;
  Vertex to = 0;
  Vertex from = 0;
  Message payload;
  /// The guests are the two ends of the link, which then says who is talking.
  bool is_plain = false;

  void fields(Wire& wire) {
    constexpr unsigned kLengthOrder = 5;
    wire(is_plain);
    if (!is_plain) wire.ids(host, to, from);
    wire.payload(payload, kLengthOrder);
  }
};

class SourceTrials {
 public:
  SourceTrials(const Level& level, const Cover& cover, bool uses_hosting)
      : level_(level),
        node_(level.node),
        cover_(cover),
        uses_hosting_(uses_hosting),
        random_(level.random("relays", level.node.id())) {}

  /// Step 2: the sources are the members in a random order. Each tells its cluster, with its sink.
  Task<std::vector<FlowId>> announce_sources(std::uint64_t first) {
    std::vector<FlowId> flows;
    Post<SourceNews> post(node_, level_.tree);
    const auto hear = [&](Port from, const SourceNews& news) {
      flows.push_back({news.source, news.sink.value_or(kNobody), news.tag});
      pass_along(post, *cluster_of(flows.back()), news, from);
    };
    for (const auto& [centre, cluster] : cover_.own) {
      const Vec<Vertex> order = level_.random("sources", centre).permutation(cluster.size);
      for (std::uint64_t trial = first;
           trial < std::min(first + kTrialsAtOnce, cluster.plan.sources); ++trial) {
        if (order[trial % cluster.size] != cluster.number) continue;
        const std::optional<Vertex> sink = draw_sink(level_, cluster, trial);
        if (!sink) continue;
        hear(kNoPort, {centre * kTrialsAtOnce + trial % kTrialsAtOnce, node_.id(),
                       *sink == kNobody ? std::nullopt : sink});
      }
    }
    co_await post.deliver(hear);
    co_return flows;
  }

  /// Steps 3(a) and 3(b): each member tells its host its arcs in H_x. A vertex that no host has
  /// heard of is on the boundary, and so an end.
  Task<> move_to_hosts(const std::vector<FlowId>& flows) {
    Post<GuestArcs> post(node_, level_.tree);
    const auto carry = [&](Port /*from*/, const GuestArcs& arcs) {
      if (arcs.host != node_.id()) return post.send(port_towards(arcs.host), arcs);
      const FlowId flow = *std::ranges::find(flows, arcs.tag, &FlowId::tag);
      arcs_[{arcs.guest, flow.tag}] = arcs.heads;
      if (arcs.guest == flow.source) guest(arcs.guest).origins.push_back({{flow}});
    };
    for (const FlowId flow : flows) {
      if (flow.sink == node_.id() || node_.port_of(flow.sink) != kNoPort) continue;
      carry(kNoPort, {host_of(flow, node_.id()), node_.id(), flow.tag, arcs_for(flow.source)});
    }
    co_await post.deliver(carry);
  }

  /// Step 3(c). Returns the least cut of the sources that live here.
  Task<std::optional<StuckFlood>> run_flows() {
    std::optional<StuckFlood> stuck;
    OpenPhase phase(node_, level_.tree, OpenPhase::Ending::all_done);
    phase_ = &phase;
    while (!phase.is_over()) {
      const bool is_done = serve_guests(stuck);
      co_await phase.wait(is_done);
      while (std::optional<Mail> mail = phase.take()) receive(*mail);
    }
    co_return stuck;
  }

  /// Step 3(d): the hosts name the vertices of the cut.
  std::vector<OneNumber> guests_in_cut(const StuckFlood& stuck) const {
    std::vector<OneNumber> names;
    for (const auto& [v, searches] : guests_) {
      if (searches.is_in_cut(stuck.flow, stuck.epoch)) names.push_back({v});
    }
    return names;
  }

 private:
  const Membership* cluster_of(FlowId flow) const {
    const auto entry = cover_.own.find(static_cast<Vertex>(flow.tag / kTrialsAtOnce));
    return entry == cover_.own.end() ? nullptr : &entry->second;
  }

  /// f_x of Definition 7.4.
  Vertex host_of(FlowId flow, Vertex v) const {
    const Membership* cluster = cluster_of(flow);
    if (!uses_hosting_ || cluster == nullptr || !cluster->is_near_clique) return v;
    return cluster->members[scramble(scramble(node_.seed() + flow.tag) + v) % cluster->size];
  }

  /// Lemma 7.8. Two members of a near-clique always have a common neighbour.
  Port port_towards(Vertex host) {
    Port port = node_.port_of(host);
    while (port == kNoPort) {
      const Port relay = random_.below(node_.degree());
      if (std::ranges::binary_search(level_.neighbourhoods[relay], host)) port = relay;
    }
    return port;
  }

  /// Lemma 7.2: only x itself has arcs into N(x).
  std::vector<Vertex> arcs_for(Vertex x) const {
    std::vector<Vertex> arcs;
    for (Port port = 0; port < node_.degree(); ++port) {
      const Vertex w = node_.neighbours()[port];
      if (node_.id() == x ||
          (w != x && !std::ranges::binary_search(level_.neighbourhoods[port], x)))
        arcs.push_back(w);
    }
    return arcs;
  }

  /// A guest's ports are its neighbours' ids.
  ResidualSearches& guest(Vertex v) {
    const auto part_in = [this, v](const Flood& flood) {
      return arcs_.contains({v, flood.flow.tag}) ? Part::inner : Part::end;
    };
    const auto [entry, is_new] = guests_.try_emplace(v, node_, part_in);
    if (!is_new) return entry->second;
    entry->second.wiring = {
        v,
        [this, v](FlowId flow) {
          return std::span<const Port>(arcs_.at({v, flow.tag}));
        },
        [this, v](Port to, const Message& payload, FlowId flow, std::uint64_t /*rank*/) {
          forward({host_of(flow, to), to, v, payload});
        }};
    return entry->second;
  }

  void forward(Parcel parcel) {
    if (parcel.host == node_.id()) return arrived_.push_back(std::move(parcel));
    const Port port = port_towards(parcel.host);
    parcel.is_plain = parcel.from == node_.id() && parcel.to == parcel.host &&
                      parcel.to == node_.neighbours()[port];
    phase_->send(port, encode(node_, parcel));
  }

  void receive(Mail& mail) {
    auto parcel = decode<Parcel>(node_, mail);
    if (parcel.is_plain) {
      parcel.host = parcel.to = node_.id();
      parcel.from = node_.neighbours()[mail.port()];
    }
    forward(std::move(parcel));
  }

  /// Lemma 7.5. Guests of one host talk at no cost, so this goes on until they are quiet. True once
  /// the sources here are done.
  bool serve_guests(std::optional<StuckFlood>& stuck) {
    bool is_done = true;
    do {
      for (Parcel& parcel : std::exchange(arrived_, {})) {
        guest(parcel.to).read(decode<SearchMessage>(node_, std::move(parcel.payload)), parcel.from);
      }
      is_done = true;
      for (auto& [v, searches] : guests_) {
        searches.follow_probes();
        pursue_flows(searches, level_.k, stuck);
        is_done = is_done && searches.origins.empty();
      }
    } while (!arrived_.empty());
    return is_done;
  }

  const Level& level_;
  Node& node_;
  const Cover& cover_;
  bool uses_hosting_;
  Random random_;
  /// By vertex and flow.
  std::map<std::pair<Vertex, std::uint64_t>, std::vector<Port>> arcs_;
  std::map<Vertex, ResidualSearches> guests_;
  std::vector<Parcel> arrived_;
  OpenPhase* phase_ = nullptr;
};

}  // namespace

Task<std::optional<FoundCut>> run_source_trials(const Level& level, const Cover& cover,
                                                std::uint64_t first, bool uses_hosting) {
  Node& node = level.node;
  SourceTrials trials(level, cover, uses_hosting);
  node.begin_phase("hosting");
  const std::vector<FlowId> flows = co_await trials.announce_sources(first);
  co_await trials.move_to_hosts(flows);
  node.begin_phase("source flows");
  std::optional<StuckFlood> stuck = co_await trials.run_flows();

  // Step 4.
  node.begin_phase("least cut");
  stuck = co_await least_stuck(node, level.tree, stuck);
  if (!stuck) co_return std::nullopt;
  std::vector<OneNumber> cut = trials.guests_in_cut(*stuck);
  cut = co_await tell_everyone(node, level.tree, std::move(cut));
  MENGER_CHECK(cut.size() == stuck->size);
  co_return FoundCut{stuck->size, std::ranges::count(cut, node.id(), &OneNumber::value) > 0};
}

}  // namespace menger::congest
