// <menger/toolkit.hpp> for Python. menger/toolkit.py is its other half.
#include "menger/toolkit.hpp"

#include "python/native/methods/bits.hpp"

namespace menger::python {
namespace {

/// A building block that knows its size, which a stream charges.
template <class Block>
struct Measured {
  template <class... Arguments>
  explicit Measured(Arguments... arguments) : block(arguments..., Memory(meter.get())) {}
  Measured(const Measured&) = delete;
  Measured& operator=(const Measured&) = delete;
  ~Measured() = default;

  std::unique_ptr<SpaceMeter> meter = std::make_unique<SpaceMeter>();
  Block block;
};

template <class Block>
py::class_<Measured<Block>> bind_measured(py::module_& module, const char* name, const char* help) {
  return py::class_<Measured<Block>>(module, name, help)
      .def_property_readonly(
          "space_bits", [](const Measured<Block>& own) { return own.meter->used_bits(); },
          "What a stream's meter charges for it.");
}

template <class Sketch>
py::class_<Measured<Sketch>> bind_linear(py::module_& module, const char* name, const char* help) {
  using Own = Measured<Sketch>;
  constexpr auto kItself = py::return_value_policy::reference;
  return bind_measured<Sketch>(module, name, help)
      .def(
          "__iadd__",
          [](Own& own, const Own& other) -> Own& {
            own.block += other.block;
            return own;
          },
          kItself)
      .def(
          "__isub__",
          [](Own& own, const Own& other) -> Own& {
            own.block -= other.block;
            return own;
          },
          kItself)
      .def(
          "put", [](const Own& own, WriterHandle& out) { own.block.put(out.get()); },
          "Writes it into a message.")
      .def(
          "get", [](Own& own, ReaderHandle& in) { own.block.get(in.get()); },
          "Becomes the one that `put` wrote, which was made with the same arguments.");
}

void bind_sketches(py::module_& module) {
  using namespace py::literals;
  using Sparse = Measured<SparseSketch>;
  bind_linear<SparseSketch>(module, "SparseSketch",
                            "Gives back a vector of -1, 0 and 1 with up to `capacity` non-zeros.")
      .def(py::init<Vertex, Vertex, std::uint64_t>(), "universe"_a, "capacity"_a, "seed"_a)
      .def(
          "add", [](Sparse& own, Vertex key, int change) { own.block.add(key, change); }, "key"_a,
          "change"_a = 1)
      .def(
          "decode",
          [](const Sparse& own) -> py::object {
            const auto support = own.block.decode();
            if (!support) return py::none();
            return py::make_tuple(support->positive, support->negative);
          },
          "The keys at 1 and the keys at -1, or None beyond the capacity.");

  using Sampler = Measured<L0Sampler>;
  bind_linear<L0Sampler>(module, "L0Sampler", "Gives a uniformly random non-zero of a vector.")
      .def(py::init<std::uint64_t, std::uint64_t, double>(), "universe"_a, "seed"_a,
           "failure"_a = 0.01)
      .def(
          "add", [](Sampler& own, std::uint64_t key, int change) { own.block.add(key, change); },
          "key"_a, "change"_a = 1)
      .def("is_zero", [](const Sampler& own) { return own.block.is_zero(); })
      .def(
          "sample",
          [](const Sampler& own) -> py::object {
            const auto entry = own.block.sample();
            if (!entry) return py::none();
            return py::make_tuple(entry->key, entry->value);
          },
          "A key and its value. None for the zero vector, or with a chance of `failure`.");
}

void bind_union_find(py::module_& module) {
  using Sets = Measured<UnionFind>;
  const auto member = [](Sets& own, py::handle v) {
    return vertex_from(v, static_cast<Vertex>(own.block.state().size()));
  };
  bind_measured<UnionFind>(module, "UnionFind", "Disjoint sets, each named by its least member.")
      .def(py::init<Vertex>(), py::arg("n"))
      .def("find", [member](Sets& own, py::handle v) { return own.block.find(member(own, v)); })
      .def(
          "unite",
          [member](Sets& own, py::handle u, py::handle v) {
            return own.block.unite(member(own, u), member(own, v));
          },
          "False if the two were together already.")
      .def("put",
           [](Sets& own, WriterHandle& out) {
             out.get().put_number(own.block.state().size());
             for (const Vertex parent : own.block.state()) out.get().put(parent, 32);
           })
      .def("get", [](Sets& own, ReaderHandle& in) {
        Vec<Vertex>& parents = own.block.state();
        bool is_sound = in.get().get_number(kMaxVertices) == parents.size();
        for (Vertex v = 0; is_sound && v < parents.size(); ++v) {
          const std::uint64_t parent = in.get().get(32);
          is_sound = parent <= v;
          if (is_sound) parents[v] = static_cast<Vertex>(parent);
        }
        if (!is_sound) throw PeerError("disjoint sets arrived unsound");
      });
}

}  // namespace

void bind_toolkit(py::module_& module) {
  py::class_<PublicRandom>(module, "PublicRandom")
      .def(py::init<std::uint64_t, std::string_view>())
      .def("next", &PublicRandom::next)
      .def("below", &PublicRandom::below)
      .def("unit", &PublicRandom::unit)
      .def("hash", py::overload_cast<std::uint64_t>(&PublicRandom::hash, py::const_))
      .def("hash_edge", py::overload_cast<Vertex, Vertex>(&PublicRandom::hash, py::const_))
      .def("hash_all", [](const PublicRandom& random, const std::string& keys) {
        std::vector<std::uint64_t> words(keys.size() / sizeof(std::uint64_t));
        const std::size_t bytes = words.size() * sizeof(std::uint64_t);
        std::copy_n(keys.data(), bytes, reinterpret_cast<char*>(words.data()));
        for (std::uint64_t& word : words) word = random.hash(word);
        return py::bytearray(reinterpret_cast<const char*>(words.data()), bytes);
      });
  module.def("sparse_certificate", [](py::handle edges, Vertex n, Vertex k) {
    return edge_tuples(sparse_certificate(Graph(n, edges_from(edges, n)), k));
  });
  module.def("vertex_mark", vertex_mark);
  bind_sketches(module);
  bind_union_find(module);
}

}  // namespace menger::python
