// Section 7.2. Each source x has its own thinned graph H_x, and in a near-clique they all use the
// same few links. So each vertex of H_x lives at a random member, its host, and hosts that are not
// adjacent talk through a random common neighbour. Elsewhere a vertex is its own host.
#include "congest/reduction/reduction.hpp"

namespace menger::congest {
namespace {

constexpr unsigned kPayloadLengthOrder = 5;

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
    Post post(node_, level_.tree);
    const auto hear = [&](const Numbers& record, Port from) {
      const FlowId flow{static_cast<Vertex>(record[1]),
                        record.size() > 2 ? static_cast<Vertex>(record[2]) : kNobody, record[0]};
      flows.push_back(flow);
      pass_along(post, *cluster_of(flow), record, from);
    };
    for (const auto& [centre, cluster] : cover_.own) {
      const Vec<Vertex> order = level_.random("sources", centre).permutation(cluster.size);
      for (std::uint64_t trial = first;
           trial < std::min(first + kTrialsAtOnce, cluster.plan.sources); ++trial) {
        if (order[trial % cluster.size] != cluster.number) continue;
        const std::optional<Vertex> sink = draw_sink(level_, cluster, trial);
        if (!sink) continue;
        Numbers record{centre * kTrialsAtOnce + trial % kTrialsAtOnce, node_.id()};
        if (*sink != kNobody) record.push_back(*sink);
        hear(record, kNoPort);
      }
    }
    while (!post.is_over()) {
      co_await post.wait();
      for (const auto& [port, record] : post.take()) hear(record, port);
    }
    co_return flows;
  }

  /// Steps 3(a) and 3(b): each member tells its host its arcs in H_x. A vertex that no host has
  /// heard of is on the boundary, and so an end.
  Task<> move_to_hosts(const std::vector<FlowId>& flows) {
    Post post(node_, level_.tree);
    const auto carry = [&](const Numbers& record) {
      const auto host = static_cast<Vertex>(record[0]);
      if (host != node_.id()) return post.send(port_towards(host), record);
      const auto v = static_cast<Vertex>(record[1]);
      const FlowId flow = *std::ranges::find(flows, record[2], &FlowId::tag);
      arcs_[{v, flow.tag}].assign(record.begin() + 3, record.end());
      if (v == flow.source) guest(v).origins.push_back({{flow}});
    };
    for (const FlowId flow : flows) {
      if (flow.sink == node_.id() || node_.port_of(flow.sink) != kNoPort) continue;
      carry(joined({host_of(flow, node_.id()), node_.id(), flow.tag}, arcs_for(flow.source)));
    }
    while (!post.is_over()) {
      co_await post.wait();
      for (const Letter& letter : post.take()) carry(letter.record);
    }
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
  Records guests_in_cut(const StuckFlood& stuck) const {
    Records names;
    for (const auto& [v, searches] : guests_) {
      if (searches.is_in_cut(stuck.flow, stuck.epoch)) names.push_back({v});
    }
    return names;
  }

 private:
  struct Parcel {
    Vertex host;
    Vertex to;
    Vertex from;
    Message payload;
  };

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
      if (std::ranges::binary_search(level_.rows[relay], host)) port = relay;
    }
    return port;
  }

  /// Lemma 7.2: only x itself has arcs into N(x).
  Numbers arcs_for(Vertex x) const {
    Numbers arcs;
    for (Port port = 0; port < node_.degree(); ++port) {
      const Vertex w = node_.neighbours()[port];
      if (node_.id() == x || (w != x && !std::ranges::binary_search(level_.rows[port], x)))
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
    const unsigned bits = node_.id_bits();
    // Without hosts, the link itself says who is talking.
    const bool is_plain = parcel.from == node_.id() && parcel.to == parcel.host &&
                          parcel.to == node_.neighbours()[port];
    Message message;
    message.put_bit(is_plain);
    if (!is_plain) message.put(parcel.host, bits).put(parcel.to, bits).put(parcel.from, bits);
    phase_->send(
        port,
        message.put_number(parcel.payload.size(), kPayloadLengthOrder).append(parcel.payload));
  }

  void receive(Mail& mail) {
    Parcel parcel{node_.id(), node_.id(), node_.neighbours()[mail.port()], {}};
    if (!mail.get_bit()) {
      for (Vertex* field : {&parcel.host, &parcel.to, &parcel.from})
        *field = mail.get32(node_.id_bits());
    }
    parcel.payload = mail.get_message(mail.get_number(kPayloadLengthOrder));
    forward(std::move(parcel));
  }

  /// Lemma 7.5. Guests of one host talk at no cost, so this goes on until they are quiet. True once
  /// the sources here are done.
  bool serve_guests(std::optional<StuckFlood>& stuck) {
    bool is_done = true;
    do {
      for (Parcel& parcel : std::exchange(arrived_, {})) {
        bool was_misread = false;
        Mail mail(parcel.from, std::move(parcel.payload), was_misread);
        guest(parcel.to).read(mail.get(ResidualSearches::kKindBits), mail, parcel.from);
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
  Records cut = trials.guests_in_cut(*stuck);
  cut = co_await tell_everyone(node, level.tree, std::move(cut));
  co_return FoundCut{stuck->size, std::ranges::count(cut, Numbers{node.id()}) > 0};
}

}  // namespace menger::congest
