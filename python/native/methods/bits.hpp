// Bits as Python writes and reads them.
#pragma once

#include <algorithm>

#include "menger/bits.hpp"
#include "python/native/methods/bridge.hpp"

namespace menger::python {

struct WriterHandle : Lent<BitWriter> {
  /// The target, if Python made the writer.
  BitWriter own;
};
struct ReaderHandle : Lent<BitReader> {};

/// Exp-Golomb codes take values below 2^62.
inline constexpr unsigned kLargestCodeOrder = 62;
inline constexpr std::uint64_t kLargestCodedNumber = (std::uint64_t{1} << kLargestCodeOrder) - 1;

unsigned code_order_from(py::handle order);
unsigned field_width_from(py::handle width);
/// The bytes of a value that must fit in `width` bits, the lowest first.
std::string bytes_of_integer(py::handle value, unsigned width);
py::object integer_of_bytes(const std::string& bytes);

/// An integer of any width into a BitWriter or a Message.
template <class Sink>
void put_integer(Sink& out, py::handle value, unsigned width) {
  if (width <= 64) {
    const std::uint64_t largest = width == 0 ? 0 : ~std::uint64_t{0} >> (64 - width);
    out.put(natural_from(value, "a value of that width", largest), width);
    return;
  }
  for (const char byte : bytes_of_integer(value, width)) {
    const unsigned taken = std::min(width, 8U);
    out.put(static_cast<unsigned char>(byte), taken);
    width -= taken;
  }
}

template <class Source>
py::object get_integer(Source& in, unsigned width) {
  if (width <= 64) return py::int_(in.get(width));
  std::string bytes;
  for (; width > 0; width -= std::min(width, 8U))
    bytes.push_back(static_cast<char>(in.get(std::min(width, 8U))));
  return integer_of_bytes(bytes);
}

}  // namespace menger::python
