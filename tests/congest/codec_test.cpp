#include "congest/parts/collectives.hpp"
#include "congest/simulate.hpp"
#include "tests/congest/networks.hpp"
#include "tests/support/testing.hpp"

namespace menger::congest {
namespace {

struct EveryField {
  enum class Colour : std::uint8_t { red, green, blue };

  Colour colour = Colour::red;
  Vertex id = 0;
  Vertex size = 0;
  std::uint64_t load = 0;
  std::optional<bool> vote;
  std::vector<Vertex> list;

  void fields(Wire& wire) {
    wire.fixed(colour, 2).ids(id)(size);
    if (colour == Colour::blue) wire.number(load, 3);
    wire(vote, list);
  }
  bool operator==(const EveryField&) const = default;
};

struct ListRecord {
  Vertex head = 0;
  std::vector<std::uint64_t> tail;

  void fields(Wire& wire) { wire.record(head, tail); }
  bool operator==(const ListRecord&) const = default;
};

/// The format of a network of 8 nodes, in which an id has 3 bits and a count has 4.
Format format_of_eight() {
  std::optional<Format> format;
  simulate(circulant(8, 2).graph(), {}, [&](Node& node) -> Task<> {
    format.emplace(node);
    co_return;
  });
  return format.value();
}

Task<> tell_ids(Node& node, std::vector<std::vector<OneNumber>>& heard) {
  const Tree tree = co_await build_tree(node);
  std::vector<OneNumber> own(1);
  own[0].value = node.id();
  heard[node.id()] = co_await tell_everyone(node, tree, std::move(own));
}

}  // namespace

TEST_CASE("the codec reads what it wrote, in the stated number of bits") {
  const Format format = format_of_eight();
  const EveryField bare{EveryField::Colour::green, 7, 8, 0, std::nullopt, {}};
  CHECK(encode(format, bare).size() == 2 + 3 + 4 + 1 + 1);
  CHECK(decode<EveryField>(format, encode(format, bare)) == bare);
  const EveryField full{EveryField::Colour::blue, 0, 1, 7, false, {8, 0}};
  CHECK(encode(format, full).size() == 2 + 3 + 4 + 4 + 2 + (3 + 2 * 4));
  CHECK(decode<EveryField>(format, encode(format, full)) == full);

  for (const ListRecord& record : {ListRecord{5, {}}, ListRecord{0, {1, std::uint64_t{1} << 61}}}) {
    CHECK(decode<ListRecord>(format, encode(format, record)) == record);
  }
  CHECK(encode(format, ListRecord{5, {6, 7}}).size() == 3 + 3 * 4);
}

TEST_CASE("the codec refuses a field that does not fit and a message of another type") {
  const Format format = format_of_eight();
  EveryField wide;
  wide.id = 8;
  CHECK_THROWS_AS(encode(format, wide), PeerError);
  CHECK_THROWS_AS(decode<bool>(format, Message(0, 2)), PeerError);
  CHECK_THROWS_AS(decode<std::vector<Vertex>>(format, Message().put_number(std::uint64_t{1} << 60)),
                  PeerError);
}

TEST_CASE("all nodes are told every letter, in one order") {
  const Graph graph = testing::shuffled(torus(3, 5), 1);
  std::vector<std::vector<OneNumber>> heard(graph.vertex_count());
  simulate(graph, {.link_bits = 3}, [&](Node& node) { return tell_ids(node, heard); });
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    CHECK(std::ranges::count(heard[0], v, &OneNumber::value) == 1);
    CHECK(std::ranges::equal(heard[v], heard[0], {}, &OneNumber::value, &OneNumber::value));
  }
}

}  // namespace menger::congest
