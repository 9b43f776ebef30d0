// Directions, weights, insertions and deletions.
#include <fmt/format.h>

#include "formats/graph_sink.hpp"
#include "tests/formats/reading.hpp"

namespace menger::testing {
namespace {

using namespace std::string_literals;

NamedArcs arcs_in(const std::string& content, bool directed, const std::string& weights) {
  NamedArcs found;
  read_arcs(TempFile(content).path(), {.weights = weights}, directed,
            [&](NamedArcs graph) { found = std::move(graph); });
  return found;
}

/// "1>2:25 2>3:100 /100" for the weights 0.25 and 1.
std::string listed_arcs(const std::string& content, bool directed,
                        const std::string& weights = "") {
  const NamedArcs graph = arcs_in(content, directed, weights);
  std::string text;
  for (std::size_t i = 0; i < graph.arcs.size(); ++i) {
    text += fmt::format("{}{}{}{}", i > 0 ? " " : "", graph.names[graph.arcs[i].u],
                        directed ? '>' : '-', graph.names[graph.arcs[i].v]);
    if (!weights.empty()) text += fmt::format(":{}", graph.weights.at(i));
  }
  return graph.decimals > 0 ? text + " /1" + std::string(graph.decimals, '0') : text;
}

// NOLINTBEGIN(bugprone-suspicious-missing-comma): long files are split over lines.
TEST_CASE("every format keeps the directions and weights of its arcs") {
  for (
      const std::string content :
      {"2 1 0.5\n2 3 4\n", "to,weight,from\n1,\"0,5\",2\n3,4,2\n",
       "2 1 {'weight': 0.5}\n2 3 {'a': 1, 'weight': 4.0}\n",
       "% asym posweighted\n2 1 5e-1\n2 3 4\n",
       "0 0 0 0 0\n0.5 0 4 0 0\n0 0 0 0 0\n0 0 0 0 0\n0 0 0 0 0\n",
       "p sp 3 2\na 2 1 0.5\na 2 3 4\n",
       "%%MatrixMarket matrix coordinate real general\n3 3 2\n2 1 5.0D-01\n2 3 4\n",
       "dl n=3 format=edgelist1\ndata:\n2 1 0.5\n2 3 4\n",
       "*Vertices 3\n*Arcs\n2 1 0.5\n2 3 4 c Red\n",
       "graph [ directed 1 node [id 1] node [id 2] node [id 3] edge [source 2 target 1 weight 0.5] "
       "edge [source 2 target 3 weight 4] ]",
       "<graphml><key id='d' for='edge' attr.name='weight'><default>4</default></key><graph "
       "edgedefault='directed'><node id='1'/><node id='2'/><node id='3'/>"
       "<edge source='2' target='1'><data key='d'>0.5</data></edge><edge source='2' "
       "target='3'/></graph></graphml>",
       "<gexf><graph defaultedgetype='directed'><node id='1'/><node id='2'/><node id='3'/><edge "
       "source='2' target='1' weight='0.5'/><edge source='2' target='3' "
       "weight='4'/></graph></gexf>",
       "digraph { 2 -> 1 [weight=0.5]; edge [weight=4]; 2 -> 3 }",
       R"({"directed": true, "nodes": [{"id": 1}, {"id": 2}, {"id": 3}], "edges": [{"source": 2, "target": 1, "weight": 0.5}, {"source": 2, "target": 3, "weight": 4}]})"}) {
    CAPTURE(content);
    CHECK(listed_arcs(content, true) == "2>1 2>3");
    CHECK(listed_arcs(content, true, "weight") == "2>1:5 2>3:40 /10");
    CHECK(listed_arcs(content, false, "weight") == "1-2:5 2-3:40 /10");
  }
  CHECK(listed_arcs("a: b c\nb: c\nc:\n", true) == "a>b a>c b>c");
  CHECK(listed_arcs("b pp a\nb pp c\n", true) == "b>a b>c");
  // The example of McKay's description of digraph6.
  CHECK(listed_arcs("&DI?AO?\n", true) == "0>2 0>4 3>1 3>4");
}

TEST_CASE("an undirected edge is two arcs") {
  for (const std::string content :
       {"% sym posweighted\n1 2 3\n", "Source,Target,Type,Weight\n1,2,Undirected,3\n",
        ",1,2\n1,0,3\n2,3,0\n", "p edge 2 1\ne 1 2 3\n", "2 1 001\n2 3\n1 3\n",
        "%%MatrixMarket matrix coordinate integer symmetric\n2 2 1\n2 1 3\n",
        "dl n=2 format=lowerhalf\ndata:\n0\n3 0\n", "*Vertices 2\n*Edges\n1 2 3\n",
        "graph [ node [id 1] node [id 2] edge [source 1 target 2 weight 3] ]",
        "graph { 1 -- 2 [weight=3] }",
        "<gexf><graph><attributes class='edge'><attribute id='0' "
        "title='weight'/></attributes><node id='1'/><node id='2'/>"
        "<edge source='1' target='2'><attvalue for='0' value='3'/></edge></graph></gexf>"}) {
    CAPTURE(content);
    CHECK(listed_arcs(content, true, "weight") == "1>2:3 2>1:3");
    CHECK(listed_arcs(content, false, "weight") == "1-2:3");
  }
}
// NOLINTEND(bugprone-suspicious-missing-comma)

TEST_CASE("repeated edges add up unless all are listed from both ends") {
  CHECK(listed_arcs("a b 1\nb a 2\na b 4\nb c 1\n", false, "3") == "a-b:7 b-c:1");
  CHECK(listed_arcs("a b 1\nb a 2\na b 4\nb c 1\n", true, "3") == "a>b:5 b>a:2 b>c:1");
  CHECK(listed_arcs("a b 2\nb a 2\nb c 7\nc b 7\n", false, "3") == "a-b:2 b-c:7");
  CHECK(listed_arcs("b a\na b\nb a\n", false) == "a-b");
}

TEST_CASE("weights are exact or else rounded with a note") {
  CHECK(listed_arcs("a b 0.1\nb c 1e-18\nc d 0\n", false, "3") ==
        "a-b:100000000000000000 b-c:1 /1000000000000000000");
  const NamedArcs rounded = arcs_in("a b 1000\nb c 0.30000000000000004\nc d 1e-30\n", false, "3");
  CHECK(rounded.decimals == 15);
  CHECK(rounded.weights ==
        std::vector<std::uint64_t>{1'000'000'000'000'000'000, 300'000'000'000'000, 1});
  CHECK_THAT(rounded.notes.back(), Contains("rounded"));
  CHECK_THROWS_AS(arcs_in("a b 1e30\n", false, "3"), LimitError);
  check_read({{"a b 1\nb c 0\n", "a-b c"}}, {.weights = "3"});
  check_refused({{"a b 1\nb c -2\n", ":2: the weight '-2' is negative"},
                 {"a b 1\nb c\n", ":2: an edge has no weight"},
                 {"a b 1\nb c nan\n", ":2: the weight 'nan'"},
                 {"source,target,cost\na,b,1\n", "no column named 'weight'"},
                 {"DQc\n", "no weight"},
                 {"graph { a -- b }", "between 'a' and 'b', an edge has no weight"}},
                {.weights = "weight"});
}

TEST_CASE("deletions are applied") {
  const std::string records =
      "\0\0\0\0\0\1\0\0\0"s + "\0\2\0\0\0\1\0\0\0"s + "\2\0\0\0\0\0\0\0\0"s + "\1\1\0\0\0\0\0\0\0"s;
  const std::string header = "\4\0\0\0\4\0\0\0\0\0\0\0"s;
  check_read({{"+ a b\n+ b c\n- b a\n", "b-c a"},
              {"+ a b\n+ a b\n- a b\n", "a-b"},
              {"+,\"a b\",c\n", "a b-c"},
              {"% sym dynamic\n1 2 +1 5\n2 3 1 6\n1 2 -1 7\n", "2-3 1"},
              {header + records, "1-2 0 3"}});
  check_read({{"1 2 1\n2 3 1\n1 2 -1\n", "2-3 1"}}, {"updates"});
  CHECK(listed_arcs("+ a b\n+ b a\n- a b\n", true) == "b>a");
  CHECK_THAT(notes_on("1 2 1\n2 3 1\n1 2 -1\n3 4 1\n"), Contains("--format updates"));
  check_refused(
      {{"+ a b\n- a b\n- b a\n+ a b\n- x y\n", ":3: this deletes the edge between 'b' and 'a'"},
       {"+ a b\n- a\n", ":2: expected an update"},
       {header + records.substr(0, 30), "truncated"}});
}

TEST_CASE("a sink can take the updates as they stand") {
  std::string seen;
  GraphSink sink{[](const ParsedGraph& graph) { CHECK(graph.edges.empty()); }, {}};
  sink.take_updates = [&](std::span<const ParsedUpdate> updates) {
    for (const auto& [edge, line, deletes] : updates)
      seen += fmt::format("{}:{}{}{} ", line, deletes ? '-' : '+', edge.u, edge.v);
  };
  parse_graphs(File::open_to_read(TempFile("# a remark\n- 1 2\n+ 3 3\n+ 2 3\n").path()), {}, sink);
  CHECK(seen == "2:-12 4:+23 ");
}

}  // namespace
}  // namespace menger::testing
