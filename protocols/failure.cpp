#include "protocols/failure.hpp"

#include <fmt/format.h>

#include "core/problem.hpp"
#include "core/text.hpp"
#include "protocols/link.hpp"
#include "protocols/methods/methods.hpp"

namespace menger {
namespace {

BitString state_of(const detail::Pass& pass) {
  BitWriter out;
  pass.save_state(out);
  return out.bits();
}

/// Runs a streaming algorithm twice on the party's own edges: once fed with them, and once handed
/// only the state after each pass, as the other party is. If the runs part ways, the state is not
/// all that a pass changes. Returns the last pass before they do.
std::optional<std::string> pass_with_incomplete_state(const PartyTask& task,
                                                      const Settings& settings,
                                                      std::uint64_t most_passes) {
  struct SeenPass {
    std::string purpose;
    BitString before;
    BitString after;
  };
  const Query query = query_from(task.agreement.options, task.agreement.names);
  const StreamTable table = settings.problem != nullptr ? stream_table_for(*settings.problem)
                                                        : stream_table(task.extensions.algorithms);
  const auto run = [&](const MeteredStream::Replay& replay) {
    MeteredStream stream(task.edges.vertex_count(), replay, {.passes = most_passes});
    const StreamTask asked{stream, query, settings.search.seed, settings.search.error, true};
    return table[settings.algorithm](asked, settings.search);
  };
  std::vector<SeenPass> seen;
  std::size_t handed = 0;
  try {
    const StreamResult fed = run([&](std::string_view purpose, detail::Pass& pass) {
      BitString before = state_of(pass);
      pass.feed(task.edges.edges());
      seen.push_back({std::string(purpose), std::move(before), state_of(pass)});
    });
    const StreamResult loaded = run([&](std::string_view /*purpose*/, detail::Pass& pass) {
      if (handed == seen.size() || state_of(pass) != seen[handed].before)
        throw PeerError("the runs differ");
      BitReader in(seen[handed++].after);
      pass.load_state(in);
    });
    if (handed == seen.size() && loaded.answer.separation == fed.answer.separation &&
        loaded.value == fed.value)
      return std::nullopt;
  } catch (const std::exception&) {
    // In the first run this proves nothing, and `handed` is 0. In the second it is a difference.
  }
  if (handed == 0) return std::nullopt;
  return fmt::format("pass {} ({})", handed, quoted_text(seen[handed - 1].purpose));
}

std::string likely_cause(const PartyTask& task, const Conversation& so_far,
                         std::string_view error) {
  const Settings settings = settings_from(task.agreement.options, task.extensions);
  const bool is_own_stream =
      settings.protocol == kStreamProtocol &&
      (settings.problem != nullptr || task.extensions.algorithms.contains(settings.algorithm));
  if (is_own_stream && error.find(kIncompleteState) == std::string_view::npos) {
    // An algorithm that never ends must not hang the diagnosis.
    const std::uint64_t most_passes = so_far.tally.messages + task.edges.edge_count() + 100;
    if (const auto pass = pass_with_incomplete_state(task, settings, most_passes)) {
      return fmt::format(
          "; {} or an earlier one changes a variable that {}, so the other party never sees it",
          *pass, kIncompleteState);
    }
  }
  if (const std::optional<double> value = so_far.outcome.value; value && error == kPartiesDiffer) {
    return fmt::format("; {} returned {}, and both must return the same number", name_of(task.role),
                       value_text(value.value()));
  }
  const bool is_own = is_own_stream || task.extensions.protocols.contains(settings.protocol);
  return !is_own && settings.disjoint && error.ends_with("crosses it")
             ? "; do the parties share an edge?"
             : "";
}

}  // namespace

void fail_with_evidence(const PartyTask& task, Conversation so_far, std::string_view place) {
  const auto leave = [&](const std::string& cause) {
    if (task.evidence == nullptr) return;
    *task.evidence = std::move(so_far);
    task.evidence->failure = cause.empty() ? "an exception without a message" : cause;
    task.evidence->outcome = {};
    task.evidence->outcome.protocol = task.agreement.options.text("protocol", "auto");
  };
  try {
    throw;
  } catch (const PeerError& error) {
    const std::string cause =
        fmt::format("{}{}{}", place, error.what(), likely_cause(task, so_far, error.what()));
    leave(cause);
    throw PeerError(cause);
  } catch (const std::exception& error) {
    leave(error.what());
    throw;
  }
}

}  // namespace menger
