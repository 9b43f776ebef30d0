#include "protocols/wire/transcript.hpp"

#include <fmt/format.h>
#include <xxhash.h>

#include "core/text.hpp"
#include "protocols/menger.pb.h"
#include "protocols/wire/setup.hpp"

namespace menger {
namespace {

constexpr std::string_view kMark = "menger-transcript ";
constexpr std::size_t kChecksumDigits = 16;

std::string checksum_digits(std::string_view bytes) {
  return fmt::format("{:016x}", XXH3_64bits(bytes.data(), bytes.size()));
}

void set_bits(wire::PhaseBits& entry, const std::string& phase, std::uint64_t bits) {
  entry.set_phase(phase);
  entry.set_bits(bits);
}

void write_outcome(const Outcome& outcome, wire::Transcript& file) {
  file.set_protocol(outcome.protocol);
  if (const auto& separation = outcome.answer.separation) {
    file.set_has_cut(true);
    file.mutable_cut()->Add(separation->cut.begin(), separation->cut.end());
    file.mutable_side()->Add(separation->side.begin(), separation->side.end());
  }
  file.set_error_bound(outcome.answer.error_bound);
  if (outcome.value) file.set_value(*outcome.value);
  if (outcome.fewer_edges) file.set_fewer_edges(*outcome.fewer_edges);
  for (const std::string& note : outcome.notes) file.add_notes(note);
  file.set_algorithm(outcome.algorithm);
  for (const auto& [purpose, bits] : outcome.stream.passes)
    set_bits(*file.add_passes(), purpose, bits);
  file.set_peak_space_bits(outcome.stream.peak_space_bits);
}

Outcome read_outcome(const wire::Transcript& file, Vertex n) {
  Outcome outcome;
  outcome.protocol = printable(file.protocol());
  if (file.has_cut()) {
    const Separation separation{{file.cut().begin(), file.cut().end()},
                                {file.side().begin(), file.side().end()}};
    outcome.answer = to_answer(to_cut(separation, n));
  }
  outcome.answer.error_bound = file.error_bound();
  if (file.has_value()) outcome.value = file.value();
  if (file.has_fewer_edges()) outcome.fewer_edges = file.fewer_edges();
  for (const std::string& note : file.notes()) outcome.notes.push_back(printable(note));
  outcome.algorithm = printable(file.algorithm());
  for (const wire::PhaseBits& pass : file.passes()) {
    outcome.stream.passes.push_back({printable(pass.phase()), pass.bits()});
  }
  outcome.stream.peak_space_bits = file.peak_space_bits();
  return outcome;
}

Conversation read_conversation(const wire::Transcript& file) {
  Conversation conversation;
  conversation.wire_version = file.wire_version();
  conversation.agreement = from_wire(file.setup());
  std::array<std::uint64_t, 2> counts{};
  std::array<std::uint64_t, 2> heard{};
  for (const wire::RecordedMessage& sent : file.messages()) {
    const std::size_t sender = sent.from_alice() ? 0 : 1;
    const std::uint64_t earlier = counts[1 - sender];
    ++counts[sender];
    if (!is_phase_name(sent.phase()) || sent.bits() > 8 * kMaxMessageBytes ||
        (sent.bits() + 7) / 8 != sent.data().size() || sent.crossed() > earlier - heard[sender]) {
      throw InputError("a message is malformed");
    }
    heard[sender] = earlier - sent.crossed();
    conversation.messages.push_back({sent.from_alice() ? Role::alice : Role::bob,
                                     {sent.phase(), {sent.data(), sent.bits()}, heard[sender]}});
  }
  conversation.outcome = read_outcome(file, conversation.agreement.names.size());
  conversation.tally = {
      file.alice_to_bob(), file.bob_to_alice(), file.message_count(), file.rounds(), {},
      file.hash()};
  for (const wire::PhaseBits& phase : file.by_phase()) {
    conversation.tally.by_phase.emplace_back(printable(phase.phase()), phase.bits());
  }
  conversation.setup_bytes = file.setup_bytes();
  conversation.wire_bytes = file.wire_bytes();
  conversation.seconds = file.seconds();
  conversation.failure = printable(file.failure());
  return conversation;
}

}  // namespace

std::string transcript_bytes(const Conversation& conversation) {
  wire::Transcript file;
  file.set_wire_version(conversation.wire_version);
  to_wire(conversation.agreement, *file.mutable_setup());
  std::array<std::uint64_t, 2> counts{};
  for (const auto& [sender, message] : conversation.messages) {
    wire::RecordedMessage& sent = *file.add_messages();
    sent.set_from_alice(sender == Role::alice);
    sent.set_phase(message.phase);
    sent.set_bits(message.bits.size);
    sent.set_data(message.bits.bytes);
    sent.set_crossed(counts[static_cast<std::size_t>(other(sender))] - message.heard);
    ++counts[static_cast<std::size_t>(sender)];
  }
  write_outcome(conversation.outcome, file);
  const Tally& tally = conversation.tally;
  file.set_alice_to_bob(tally.alice_to_bob);
  file.set_bob_to_alice(tally.bob_to_alice);
  file.set_message_count(tally.messages);
  file.set_rounds(tally.rounds);
  for (const auto& [phase, bits] : tally.by_phase) set_bits(*file.add_by_phase(), phase, bits);
  file.set_hash(tally.hash);
  file.set_setup_bytes(conversation.setup_bytes);
  file.set_wire_bytes(conversation.wire_bytes);
  file.set_seconds(conversation.seconds);
  file.set_failure(conversation.failure);

  if (file.ByteSizeLong() >= std::size_t{1} << 31)
    throw LimitError("the transcript is over the limit of 2 GiB");
  std::string bytes = fmt::format("{}{}\n", kMark, conversation.failure.empty() ? 1 : 2);
  file.AppendToString(&bytes);
  return bytes + checksum_digits(bytes);
}

Conversation parse_transcript(std::string_view bytes, const std::string& name) {
  const std::size_t line_end = bytes.substr(0, 64).find('\n');
  if (!bytes.starts_with(kMark) || line_end == std::string_view::npos) {
    throw InputError(name + " is not a Menger transcript");
  }
  const std::string_view version = bytes.substr(kMark.size(), line_end - kMark.size());
  if (const std::uint64_t number = to_whole(version).value_or(0);
      number == 0 || number > kTranscriptVersion) {
    throw InputError(
        fmt::format("{} has transcript version {}, and this release reads up to version {}", name,
                    quoted_text(version), kTranscriptVersion));
  }
  const std::size_t end = std::max(bytes.size() - kChecksumDigits, line_end + 1);
  wire::Transcript file;
  if (bytes.substr(end) != checksum_digits(bytes.substr(0, end)) || end >= std::size_t{1} << 31 ||
      !file.ParseFromArray(&bytes[line_end + 1], static_cast<int>(end - line_end - 1))) {
    throw InputError(name + " is damaged or truncated: its checksum does not match");
  }
  try {
    return read_conversation(file);
  } catch (const Error& error) {
    throw InputError(fmt::format("{} is damaged: {}", name, error.what()));
  }
}

Tally recount(const std::vector<SentMessage>& messages) {
  Counter counter;
  for (const auto& [sender, message] : messages) counter.count(sender, message);
  return counter.tally();
}

}  // namespace menger
