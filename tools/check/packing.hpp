// Values as their bytes, between a process and a copy of it. Nothing in this form is ever stored.
#pragma once

#include <cstring>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>

namespace menger {

/// Each value is plain data, or a string or vector of such.
template <class... Values>
std::string pack_values(const Values&... values) {
  std::string bytes;
  const auto put = [&](auto items) {
    if (!items.empty())
      bytes.append(reinterpret_cast<const char*>(items.data()), items.size_bytes());
  };
  const auto put_value = [&]<class Value>(const Value& value) {
    if constexpr (std::is_trivially_copyable_v<Value>) {
      put(std::span(&value, 1));
    } else {
      const std::size_t size = value.size();
      put(std::span(&size, 1));
      put(std::span(value.data(), size));
    }
  };
  (put_value(values), ...);
  return bytes;
}

template <class... Values>
void unpack_values(std::string_view bytes, Values&... values) {
  const auto get = [&](auto items) {
    if (items.size_bytes() > bytes.size())
      throw std::runtime_error("a worker's message is cut short");
    if (!items.empty())
      std::memcpy(static_cast<void*>(items.data()), bytes.data(), items.size_bytes());
    bytes.remove_prefix(items.size_bytes());
  };
  const auto get_value = [&]<class Value>(Value& value) {
    if constexpr (std::is_trivially_copyable_v<Value>) {
      get(std::span(&value, 1));
    } else {
      std::size_t size = 0;
      get(std::span(&size, 1));
      value.resize(size);
      get(std::span(value.data(), size));
    }
  };
  (get_value(values), ...);
}

}  // namespace menger
