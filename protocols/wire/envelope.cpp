#include "protocols/wire/envelope.hpp"

#include <fmt/format.h>
#include <xxhash.h>

#include "core/text.hpp"
#include "menger/error.hpp"
#include "protocols/menger.pb.h"

namespace menger {
namespace {

constexpr std::string_view kProgram = "menger";
constexpr std::size_t kChecksumFieldBytes = 9;
/// What the bookkeeping of a waiting message counts for against the cap.
constexpr std::uint64_t kMessageOverhead = 256;

/// Never zero, since Protocol Buffers would leave that field out.
std::uint64_t checksum_of(std::string_view bytes) {
  return XXH3_64bits(bytes.data(), bytes.size()) | 1;
}

std::string sealed(wire::Envelope& envelope, std::uint64_t sequence,
                   std::uint32_t version = kWireVersion) {
  envelope.set_version(version);
  envelope.set_sequence(sequence);
  const std::string frame = envelope.SerializeAsString();
  wire::Envelope seal;
  seal.set_checksum(checksum_of(frame));
  return frame + seal.SerializeAsString();
}

bool parse(std::string_view frame, wire::Envelope& envelope) {
  return frame.size() <= kMaxFrameBytes &&
         envelope.ParseFromArray(frame.data(), static_cast<int>(frame.size()));
}

bool is_intact(std::string_view frame, const wire::Envelope& envelope) {
  return frame.size() > kChecksumFieldBytes &&
         envelope.checksum() == checksum_of(frame.substr(0, frame.size() - kChecksumFieldBytes));
}

std::uint64_t bytes_for(std::uint64_t bits) { return bits / 8 + (bits % 8 != 0 ? 1 : 0); }

}  // namespace

std::string greeting_frame(const Greeting& greeting) {
  wire::Envelope envelope;
  envelope.mutable_greeting()->set_program(std::string(kProgram));
  envelope.mutable_greeting()->set_timeout_seconds(greeting.timeout_seconds);
  envelope.mutable_greeting()->set_busy(greeting.busy);
  return sealed(envelope, 0, greeting.version);
}

std::optional<Greeting> read_greeting(std::string_view frame) {
  wire::Envelope envelope;
  if (!parse(frame, envelope) || envelope.greeting().program() != kProgram) return std::nullopt;
  if (envelope.version() == kWireVersion && !is_intact(frame, envelope)) return std::nullopt;
  return Greeting{envelope.version(), envelope.greeting().timeout_seconds(),
                  envelope.greeting().busy()};
}

void FrameWriter::write(const Message& message,
                        const std::function<void(const std::string&)>& emit) {
  std::size_t sent = 0;
  do {
    wire::Envelope envelope;
    wire::Piece& piece = *envelope.mutable_piece();
    if (sent == 0) {
      piece.set_phase(message.phase);
      piece.set_bits(message.bits.size);
      piece.set_heard(message.heard);
    }
    piece.set_data(message.bits.bytes.substr(sent, kPieceBytes));
    emit(sealed(envelope, ++sequence_));
    sent += kPieceBytes;
  } while (sent < message.bits.bytes.size());
}

std::string FrameWriter::farewell(std::uint64_t digest) {
  wire::Envelope envelope;
  envelope.mutable_farewell()->set_digest(digest);
  return sealed(envelope, ++sequence_);
}

std::string FrameWriter::abort(std::string_view cause) {
  wire::Envelope envelope;
  envelope.mutable_abort()->set_cause(std::string(cause.substr(0, 500)));
  return sealed(envelope, ++sequence_);
}

std::string FrameWriter::keep_alive(std::optional<std::uint64_t> waits_after) const {
  wire::Envelope envelope;
  wire::KeepAlive& body = *envelope.mutable_keep_alive();
  if (waits_after) body.set_waits_after(*waits_after);
  return sealed(envelope, sequence_);
}

void FrameReader::take(std::string_view frame) {
  wire::Envelope envelope;
  if (!parse(frame, envelope) || !is_intact(frame, envelope) ||
      envelope.version() != kWireVersion) {
    throw PeerError("sent a message that is malformed, or was damaged on the way");
  }
  if (envelope.has_abort()) {
    throw PeerError("stopped: " + printable(envelope.abort().cause().substr(0, 500)));
  }
  if (!envelope.has_keep_alive()) ++sequence_;
  if (envelope.sequence() != sequence_) {
    throw PeerError(fmt::format("sent message {} where {} was due; one was lost or repeated",
                                envelope.sequence(), sequence_));
  }
  waits_after_.reset();
  if (envelope.has_keep_alive()) {
    if (envelope.keep_alive().has_waits_after()) waits_after_ = envelope.keep_alive().waits_after();
  } else if (envelope.has_piece() && !farewell_) {
    const wire::Piece& piece = envelope.piece();
    take_piece({piece.phase(), {{}, piece.bits()}, piece.heard()}, piece.data());
  } else if (envelope.has_farewell() && !farewell_ && !partial_) {
    farewell_ = envelope.farewell().digest();
  } else {
    throw PeerError("sent a message that does not belong here");
  }
}

void FrameReader::take_piece(Message head, const std::string& data) {
  if (!partial_) {
    bytes_held_ += bytes_for(head.bits.size) + head.phase.size() + kMessageOverhead;
    if (bytes_held_ > kMaxMessageBytes + kMaxFrameBytes) {
      throw PeerError("announced more than the cap of 1 GiB of unread messages");
    }
    partial_ = std::move(head);
  }
  BitString& whole = partial_->bits;
  const std::uint64_t missing = bytes_for(whole.size) - whole.bytes.size();
  if (data.size() != std::min<std::uint64_t>(missing, kPieceBytes)) {
    throw PeerError("sent a message whose length is not the one it states");
  }
  whole.bytes += data;
  if (data.size() < missing) return;
  if (whole.size % 8 != 0 &&
      static_cast<unsigned char>(whole.bytes.back()) >> whole.size % 8 != 0) {
    throw PeerError("sent a message with uncounted bits in its padding");
  }
  inbox_.push_back(std::move(*partial_));
  partial_.reset();
}

std::optional<Message> FrameReader::next_message() {
  if (inbox_.empty()) return std::nullopt;
  Message message = std::move(inbox_.front());
  inbox_.pop_front();
  bytes_held_ -= message.bits.bytes.size() + message.phase.size() + kMessageOverhead;
  return message;
}

}  // namespace menger
