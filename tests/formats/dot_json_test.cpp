// DOT and node-link JSON.
#include "tests/formats/reading.hpp"

namespace menger::testing {
namespace {

TEST_CASE("DOT is read as Graphviz reads it") {
  check_read(
      {{"// net\nstrict graph G {\n a -- b -- c; d\n}\n", "a-b b-c d"},
       {R"(graph { "%x" -- b; "%x" -- "c" + "%" })", "%x-b %x-c%"},
       {"// net\rgraph {\r a -- b // why\r}\r", "a-b"},
       {"/* x */ DiGraph \"my net\"\n{ graph [rankdir=LR]; a:p -> {b \"c\" + \"d\"} }", "a-b a-cd"},
       {"graph { subgraph cluster_1 { a [label=<<b>}</b>>] } a -- \"x\\\"y\" }", "a-x\"y"}});
  CHECK(read_text("graph { n1 [label=\"New York\"]; n1 -- n2 }").names.find_labelled("New York") ==
        std::vector<Vertex>{0});
  check_refused({{"graph {\n a -- b\n a -- \"c", "truncated"},
                 {"graph {\n a -- b\n a -> c\n}\n", "line 3"},
                 {"graph { 1a -- b }", "1a"},
                 {"graph { a } graph { b }", "several graphs"}});
  // Nothing of a refused file stays behind in Graphviz's parser.
  check_read({{"graph { a -- b }", "a-b"}});
  std::string group = "{";
  for (int v = 0; v < 3000; ++v) group += " v" + std::to_string(v);
  CHECK_THROWS_AS(read_text("graph { " + group + "} -- " + group + "} }"), LimitError);
}

TEST_CASE("the ends of a JSON link are ids or places") {
  check_read(
      {{R"({"nodes": [{"id": 1}, {"id": 0}, {"id": 2}], "links": [{"source": 0, "target": 2}]})",
        "0-2 1"},
       {R"({"links": [{"source": 0, "target": 2}], "nodes": [{"id": "b"}, {"id": "a"}, {"id": "c"}]})",
        "b-c a"},
       {R"({"nodes": [{"name": "x"}, {"name": "x"}], "links": [{"source": 0, "target": 1}]})",
        "0-1"},
       {R"({"nodes": [{"name": "x"}, {"name": "y"}], "links": [{"source": "y", "target": "x"}]})",
        "x-y"},
       {R"({"nodes": [{"id": [0, 1], "x": NaN}, {"id": "NaN", "at": {"id": 5}}], "edges": [{"source": [0, 1], "target": "NaN"}]})",
        "(0, 1)-NaN"},
       {R"({"nodes": ["a", "b"], "links": [{"source": {"id": "a", "x": 1}, "target": {"id": "b"}}]})",
        "a-b"},
       {R"({"nodes": {"a": {"x": 1}, "b": {}, "c": {}}, "links": [{"source": "a", "target": "b"}]})",
        "a-b c"},
       {R"({"nodes": [{"name": 1}, {"name": 2}], "links": [{"source": 1, "target": 2}]})", "1-2"},
       {R"({"graph": {"nodes": [1]}, "links": [{"source": "a", "target": "b"}]})", "a-b"}});
  check_refused({{R"({"nodes": [{"id": 5}, {"id": 6}], "links": [{"source": 0, "target": 1}]})",
                  "no node's id"},
                 {R"({"nodes": [{"id": 5}, {"id": 5}], "links": []})", "two nodes have the id '5'"},
                 {R"({"nodes": [{"id": 5}], "links": [{"source": 5}]})", "lacks"},
                 {R"({"a": ["b"], "b": ["a"]})", "not node-link"},
                 {"{\n\"nodes\": [{\"id\": 5}], \"links\": [", "truncated"}});
}

}  // namespace
}  // namespace menger::testing
