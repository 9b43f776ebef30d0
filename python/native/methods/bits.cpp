#include "python/native/methods/bits.hpp"

#include <fmt/format.h>

#include "menger/toolkit.hpp"

namespace menger::python {
namespace {

void bind_bit_writer(py::module_& module) {
  using namespace py::literals;
  py::class_<WriterHandle, std::shared_ptr<WriterHandle>>(module, "Writer",
                                                          "A message that is being written.")
      .def(py::init([] {
        auto writer = std::make_shared<WriterHandle>();
        writer->target = &writer->own;
        return writer;
      }))
      .def_property_readonly(
          "size", [](WriterHandle& out) { return out.get().bits().size; }, "The bits so far.")
      .def(
          "put",
          [](WriterHandle& out, py::handle value, py::handle bits) {
            put_integer(out.get(), value, field_width_from(bits));
          },
          "value"_a, "bits"_a, "A number from 0 to 2**bits - 1, of any width.")
      .def(
          "put_bit",
          [](WriterHandle& out, const py::object& bit) { out.get().put_bit(py::bool_(bit)); },
          "bit"_a)
      .def(
          "put_below",
          [](WriterHandle& out, py::handle value, py::handle bound) {
            out.get().put_below(natural_from(value, "a value"), natural_from(bound, "a bound"));
          },
          "value"_a, "bound"_a, "A number below `bound`, in log2(bound) bits rounded down or up.")
      .def(
          "put_number",
          [](WriterHandle& out, py::handle value, py::handle order) {
            out.get().put_number(natural_from(value, "a value", kLargestCodedNumber),
                                 code_order_from(order));
          },
          "value"_a, "order"_a = 0, "Any number below 2**62, in the exp-Golomb code of that order.")
      .def(
          "put_subset",
          [](WriterHandle& out, py::handle members, py::handle universe) {
            std::vector<std::uint64_t> sorted;
            for (const py::handle member : members)
              sorted.push_back(natural_from(member, "a member"));
            std::ranges::sort(sorted);
            out.get().put_subset(sorted, natural_from(universe, "a universe", kLargestCodedNumber));
          },
          "members"_a, "universe"_a, "Distinct numbers below `universe`, without their count.")
      .def(
          "put_edges",
          [](WriterHandle& out, py::handle edges, Vertex n) {
            const std::vector<Edge> list = edges_from(edges, n);
            put_edge_set(out.get(), list, n);
          },
          "edges"_a, "n"_a, "Distinct edges on n vertices, with their count, at their entropy.");
}

void bind_bit_reader(py::module_& module) {
  using namespace py::literals;
  py::class_<ReaderHandle, std::shared_ptr<ReaderHandle>>(
      module, "Reader", "A message that is being read. It mirrors Writer, and has no length.")
      .def(
          "get",
          [](ReaderHandle& in, py::handle bits) {
            return get_integer(in.get(), field_width_from(bits));
          },
          "bits"_a)
      .def("get_bit", [](ReaderHandle& in) { return in.get().get_bit(); })
      .def(
          "get_below",
          [](ReaderHandle& in, std::uint64_t bound) { return in.get().get_below(bound); },
          "bound"_a)
      .def(
          "get_number",
          [](ReaderHandle& in, py::handle order) {
            return in.get().get_number(kLargestCodedNumber, code_order_from(order));
          },
          "order"_a = 0)
      .def(
          "get_subset",
          [](ReaderHandle& in, std::uint64_t count, py::handle universe) {
            return in.get().get_subset(count,
                                       natural_from(universe, "a universe", kLargestCodedNumber));
          },
          "count"_a, "universe"_a)
      .def(
          "get_edges",
          [](ReaderHandle& in, Vertex n) { return edge_tuples(get_edge_set(in.get(), n)); }, "n"_a);
}

}  // namespace

unsigned code_order_from(py::handle order) {
  return static_cast<unsigned>(natural_from(order, "an order", kLargestCodeOrder - 1));
}

unsigned field_width_from(py::handle width) {
  constexpr unsigned kWidestField = 1U << 31;
  return static_cast<unsigned>(natural_from(width, "a width", kWidestField));
}

std::string bytes_of_integer(py::handle value, unsigned width) {
  const auto whole = py::reinterpret_steal<py::object>(PyNumber_Index(value.ptr()));
  if (!whole) throw py::error_already_set();
  if (whole < py::int_(0) || whole.attr("bit_length")().cast<std::uint64_t>() > width)
    throw InputError(fmt::format("a value is negative, or does not fit in {} bits", width));
  return whole.attr("to_bytes")((width + 7) / 8, "little").cast<std::string>();
}

py::object integer_of_bytes(const std::string& bytes) {
  return py::type::of(py::int_(0)).attr("from_bytes")(py::bytes(bytes), "little");
}

void bind_bits(py::module_& module) {
  bind_bit_writer(module);
  bind_bit_reader(module);
}

}  // namespace menger::python
