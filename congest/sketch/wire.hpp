// Writes and reads the letters of the search for pairs. A struct lists its fields once, in
// `static auto fields(auto& self)`. A number is a name, an id, a depth or a size, so at most n.
#pragma once

#include "congest/sketch/graph_sketch.hpp"

namespace menger::congest::sketch {

template <class Letter>
concept HasFields = requires(Letter& letter) {
  Letter::fields(letter);
};

struct Writer {
  const Sizes& sizes;
  Message& message;

  void put(Vertex number) { message.put(number, sizes.name_bits); }
  void put(bool bit) { message.put_bit(bit); }
  void put(const Unit& unit) { unit.write(message, sizes); }
  template <class Value>
  void put(const std::optional<Value>& value) {
    put(value.has_value());
    if (value) put(*value);
  }
  template <class Value>
  void put(const std::vector<Value>& values) {
    message.put_number(values.size());
    for (const Value& value : values) put(value);
  }
  template <HasFields Letter>
  void put(const Letter& letter) {
    std::apply([this](const auto&... field) { (this->put(field), ...); }, Letter::fields(letter));
  }
};

struct Reader {
  const Sizes& sizes;
  Mail& mail;

  void get(Vertex& number) { number = mail.get32(sizes.name_bits); }
  void get(bool& bit) { bit = mail.get_bit(); }
  void get(Unit& unit) { unit = Unit::read(mail, sizes); }
  template <class Value>
  void get(std::optional<Value>& value) {
    if (mail.get_bit()) get(value.emplace());
  }
  template <class Value>
  void get(std::vector<Value>& values) {
    values.resize(mail.get_number());
    for (Value& value : values) get(value);
  }
  template <HasFields Letter>
  void get(Letter& letter) {
    std::apply([this](auto&... field) { (this->get(field), ...); }, Letter::fields(letter));
  }
};

}  // namespace menger::congest::sketch
