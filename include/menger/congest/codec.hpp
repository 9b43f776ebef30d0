// Typed messages. A struct lists its fields once, and that list both writes and reads them:
//
//   struct Offer {
//     Vertex from = 0;
//     std::uint64_t load = 0;
//     bool is_last = false;
//     void fields(Wire& wire) { wire.ids(from).number(load)(is_last); }
//   };
//   node.send(port, encode(node, offer));
//   const Offer theirs = decode<Offer>(node, mail);
#pragma once

#include <concepts>
#include <optional>
#include <utility>
#include <vector>

#include "menger/congest/node.hpp"

namespace menger::congest {

/// The widths that sender and receiver share.
struct Format {
  /// A node converts to its format. `custom` is one more width, which all nodes must know.
  Format(const Node& node, unsigned custom = 0)
      : id_bits(node.id_bits()), count_bits(bits_for(node.vertex_count())), custom_bits(custom) {}

  /// For 0 to n - 1.
  unsigned id_bits;
  /// For 0 to n.
  unsigned count_bits;
  unsigned custom_bits;
};

/// What a struct's `void fields(Wire&)` is given. Each call writes its fields if a message is being
/// encoded, and fills them in if one is being decoded. So a field may depend on those before it.
class Wire {
 public:
  /// Fields in their usual codes. A bool takes a bit, a Vertex holds 0 to n, and any other number
  /// is coded as by `number`. An optional takes one more bit, and a vector its length.
  template <class... Fields>
  Wire& operator()(Fields&... fields) {
    (usual(fields), ...);
    return *this;
  }

  /// An unsigned number or an enum, in exactly `width` bits.
  template <class Value>
  [[gnu::always_inline]] Wire& fixed(Value& value, unsigned width) {
    if (is_reading()) {
      value = static_cast<Value>(in_->get(width));
    } else {
      out_->put(static_cast<std::uint64_t>(value), width);
    }
    return *this;
  }
  /// Numbers below n.
  template <class... Values>
  Wire& ids(Values&... values) {
    (fixed(values, format_.id_bits), ...);
    return *this;
  }
  /// A number of the format's custom width.
  template <class Value>
  Wire& custom(Value& value) {
    return fixed(value, format_.custom_bits);
  }
  /// A number below 2^62, which is short if it is small. See Message::put_number.
  template <class Value>
  Wire& number(Value& value, unsigned order = 0) {
    if (is_reading()) {
      value = static_cast<Value>(in_->get_number(order));
    } else {
      out_->put_number(static_cast<std::uint64_t>(value), order);
    }
    return *this;
  }
  /// One bit, for a field that may be left out. Returns what the sender passed as `is_set`.
  bool flag(bool is_set) {
    fixed(is_set, 1);
    return is_set;
  }
  /// Another message and its length.
  Wire& payload(Message& message, unsigned length_order);

  /// Makes the message a record: a count, and that many small numbers, with no widths to choose.
  /// This must be the first call, and only operator() may follow. A vector or an optional must be
  /// the last field, since it takes the numbers that are left.
  template <class... Fields>
  Wire& record(Fields&... fields) {
    if (!std::exchange(is_record_, true) && is_reading()) numbers_ = in_->get_number(kCountOrder);
    return (*this)(fields...);
  }

  bool is_reading() const { return in_ != nullptr; }
  const Format& format() const { return format_; }

 private:
  template <class Letter>
  friend Message encode(const Format& format, const Letter& letter);
  template <class Letter>
  friend Letter decode(const Format& format, Mail& mail);

  /// In a record, a count below 4 takes 3 bits, and a number below 8 takes 4.
  static constexpr unsigned kCountOrder = 2;
  static constexpr unsigned kNumberOrder = 3;

  Wire(const Format& format, Message* out, Mail* in) : format_(format), out_(out), in_(in) {}

  template <class Value>
  void usual(Value& value) {
    if constexpr (std::is_class_v<Value>) {
      value.fields(*this);
    } else if (is_record_) {
      numbers_ = is_reading() ? numbers_ - 1 : numbers_ + 1;
      number(value, kNumberOrder);
    } else if constexpr (std::same_as<Value, bool>) {
      fixed(value, 1);
    } else if constexpr (std::same_as<Value, Vertex>) {
      fixed(value, format_.count_bits);
    } else {
      number(value);
    }
  }
  template <class Value>
  void usual(std::optional<Value>& value) {
    const bool is_set = value.has_value();
    if (!(is_record_ ? (is_reading() ? numbers_ > 0 : is_set) : flag(is_set))) return;
    usual(is_reading() ? value.emplace() : value.value());
  }
  template <class Value>
  void usual(std::vector<Value>& values) {
    std::size_t size = values.size();
    if (!is_record_) number(size);
    if (!is_reading()) {
      for (const Value& value : std::as_const(values)) usual(const_cast<Value&>(value));
      return;
    }
    // One at a time, so that a false length ends as a misread message.
    for (values.clear(); is_record_ ? numbers_ > 0 : values.size() < size;) {
      Value value{};
      usual(value);
      values.push_back(std::move(value));
    }
  }

  Format format_;
  Message* out_;
  Mail* in_;
  bool is_record_ = false;
  /// Of a record: those written so far, or those still to be read.
  std::uint64_t numbers_ = 0;
};

/// The bits of a struct with `fields`, or of anything else that Wire::operator() takes.
template <class Letter>
Message encode(const Format& format, const Letter& letter) {
  Message message;
  Wire wire(format, &message, nullptr);
  wire(const_cast<Letter&>(letter));  // Writing changes no field.
  if (wire.is_record_) {
    message = Message().put_number(wire.numbers_, Wire::kCountOrder).append(message);
  }
  return message;
}

/// Reads the next bits of the mail as a Letter.
template <class Letter>
Letter decode(const Format& format, Mail& mail) {
  Letter letter{};
  Wire(format, nullptr, &mail)(letter);
  return letter;
}

/// Reads a whole message that this node holds. Throws PeerError if it is no Letter.
template <class Letter>
Letter decode(const Format& format, Message message) {
  bool was_misread = false;
  Mail mail(kNoPort, std::move(message), was_misread);
  auto letter = decode<Letter>(format, mail);
  mail.whole();
  return letter;
}

}  // namespace menger::congest
