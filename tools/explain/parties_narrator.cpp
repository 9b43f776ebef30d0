// Two parties: their logs, merged into one order in which every message is sent before it is read.
#include <fmt/format.h>

#include "protocols/ledger.hpp"
#include "protocols/party_log.hpp"
#include "tools/explain/follow.hpp"
#include "tools/explain/narrator.hpp"
#include "tools/reports/conversation_report.hpp"

namespace menger {
namespace {

/// One party's events, and how far they have been told.
struct PartyThread {
  Role role;
  std::function<std::optional<LoggedEvent>()> read;
  std::optional<LoggedEvent> next = read();
  /// The round and phase of the peer's messages that this party has yet to read.
  std::deque<std::pair<std::uint64_t, std::size_t>> unread = {};
  std::uint64_t round_heard = 0;
  std::string phase = "start";

  bool can_go_on() const {
    return next && !(std::holds_alternative<LoggedReceipt>(*next) && unread.empty());
  }
};

class PartiesNarrator final : public Narrator {
 public:
  PartiesNarrator(const VertexNames& vertex_names, std::array<Graph, 2> shares,
                  std::shared_ptr<const std::vector<SentMessage>> record)
      : Narrator("run", vertex_names, shares[0].with_edges(shares[1].edges())),
        shares_(std::move(shares)),
        record_(std::move(record)) {}

  StoryStep conclude(const Json& /*result*/) override {
    std::array threads{thread_of(Role::alice), thread_of(Role::bob)};
    for (std::size_t turn = 0; threads[0].can_go_on() || threads[1].can_go_on(); turn ^= 1) {
      PartyThread& own = threads[turn];
      for (; own.can_go_on(); own.next = own.read()) tell_next(own, threads[turn ^ 1]);
    }
    return {"", last_phase_, {}, messages_, StoryStep::Type::note, 0, totals_};
  }

  Json page_fields(const DrawnPart& part) override {
    std::string owners;
    for (const auto [u, v] : part.edges) {
      const bool is_alices = shares_[0].has_edge(u, v);
      owners += !is_alices ? 'b' : shares_[1].has_edge(u, v) ? '+' : 'a';
    }
    const std::uint64_t fewer = std::min(shares_[0].edge_count(), shares_[1].edge_count());
    return {
        {"owners", owners}, {"phases", phases_}, {"baseline", send_all_bits(names.size(), fewer)}};
  }

  std::array<File, 2> logs{File::scratch(), File::scratch()};

 private:
  PartyThread thread_of(Role role) const {
    const File& log = logs.at(static_cast<std::size_t>(role));
    if (log.size() > 0 || record_ == nullptr) {
      return {role, [reader = PartyLogReader(log)]() mutable { return reader.next(); }};
    }
    return {role, [this, role, place = std::size_t{0}]() mutable -> std::optional<LoggedEvent> {
              if (place == record_->size()) return std::nullopt;
              const SentMessage& sent = (*record_)[place++];
              if (sent.sender != role) return LoggedReceipt{};
              return LoggedSend{sent.message.phase, sent.message.bits.size};
            }};
  }

  void tell_next(PartyThread& own, PartyThread& peer) {
    LoggedEvent& event = own.next.value();
    const std::string who = name_of(own.role);
    if (Note* note = std::get_if<Note>(&event)) {
      note->pattern += who;
      // A party keeps all that it learns, so these edges are only highlighted.
      if (note->kind == Note::Kind::held_edges) note->kind = Note::Kind::step;
      story.add({who, own.phase, std::move(*note), messages_, StoryStep::Type::note, 0, totals_});
    } else if (const LoggedSend* sent = std::get_if<LoggedSend>(&event)) {
      const std::size_t phase = place_of_phase(sent->phase);
      totals_[phase] += sent->bits;
      peer.unread.emplace_back(own.round_heard + 1, phase);
      last_phase_ = own.phase = sent->phase;
      Note told = composed("Sends {} in round {} ({}).", how_many(sent->bits, "bit"),
                           own.round_heard + 1, sent->phase);
      told.pattern = who + sent->phase;
      story.add({who, own.phase, std::move(told), ++messages_, StoryStep::Type::message, sent->bits,
                 totals_});
    } else {
      own.round_heard = own.unread.front().first;
      own.phase = phases_[own.unread.front().second];
      own.unread.pop_front();
    }
  }

  std::size_t place_of_phase(const std::string& phase) {
    const auto place =
        static_cast<std::size_t>(std::ranges::find(phases_, phase) - phases_.begin());
    if (place == phases_.size()) {
      phases_.push_back(phase);
      totals_.push_back(0);
    }
    return place;
  }

  std::array<Graph, 2> shares_;
  std::shared_ptr<const std::vector<SentMessage>> record_;
  std::vector<std::string> phases_;
  std::vector<std::uint64_t> totals_;
  std::string last_phase_ = "start";
  std::uint64_t messages_ = 0;
};

}  // namespace

std::array<File, 2>* follow_parties(Explainer& explainer, const VertexNames& names,
                                    const std::array<Graph, 2>& shares,
                                    std::shared_ptr<const std::vector<SentMessage>> record) {
  if (!explainer.is_on()) return nullptr;
  auto narrator = std::make_unique<PartiesNarrator>(
      names, explainer.wants_page() ? shares : std::array{Graph(), Graph()}, std::move(record));
  std::array<File, 2>* logs = &narrator->logs;
  explainer.begin(std::move(narrator));
  return logs;
}

}  // namespace menger
