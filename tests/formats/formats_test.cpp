#include "formats/edge_list_writer.hpp"
#include "formats/text_input.hpp"
#include "tests/formats/reading.hpp"

namespace menger::testing {
namespace {

using namespace std::string_literals;

std::string utf16(const std::string& ascii, bool little_endian) {
  std::string wide;
  for (const char c : ascii) wide += little_endian ? std::string{c, 0} : std::string{0, c};
  return wide;
}

/// A triangle with a tail, in every format and spelling.
// NOLINTBEGIN(bugprone-suspicious-missing-comma): long files are split over lines.
const std::vector<std::string> kPaws{
    "1 2\n1 3\n2 3\n3 4\n",
    "# c\r\n% d\r\n\r\n 1\t2\t0.5\r\n1  3 x y\r\n2 3 # why\r\n4 3\r\n3 4\r\n4 4",
    "1 2\r1 3\r2 3\r3 4\r",
    "1 2 0,5\n1 3 1,5\n2 3 0,5\n3 4 2,5\n",
    "1 2 {'a': 1, 'b': 2}\n1 3 {'a': 1, 'b': 2}\n2 3 {'a': 1, 'b': 2}\n3 4 {}\n",
    "Source,Target,Type\n1,2,Directed\n\"1\",\"3\",\"two\nlines\"\n,,\n2, 3,\n3,4,x\n",
    "Our network, 2024\n\nsource;target;weight\n1;2;0,5\n1;3;1,5\n2;3;2,0\n3;4;1,0\n",
    "sep=;\nId;Target;Source\n7;2;1\n8;3;1\n9;3;2\n10;4;3\n",
    ",from,to\n0,1,2\n1,1,3\nx,from,to\n2,2,3\n3,3,4\n",
    "node_1\tnode_2\n1\t2\n1\t3\n2 3\n3\t4\n",
    "% sym unweighted\n% 4 4 4\n1 2\n1 3\n2 3\n3 4\n",
    "c hello\np edge 4 4\ne 1 2\ne 1 3\nn 1 5\ne 2 3\ne 3 4\n",
    "p col 4 8\ne 1 2\ne 1 3\ne 2 3\ne 3 4\n",
    "\"from\" \"to\"\n\"1\" 1 2\n\"2\" 1 3\n\"3\" 2 3\n\"4\" 3 4\n",
    ",0,1\n0,1,2\n1,1,3\n2,2,3\n3,3,4\n",
    "# id,source,target\n7,1,2\n8,1,3\n9,2,3\n10,3,4\n",
    "My graph\n\np edge 4 4\ne 1 2\ne 1 3\ne 2 3\ne 3 4\n",
    "p tw 4 4\n1 2\n1 3\n2 3\n3 4\n",
    "%%MatrixMarket matrix coordinate real general\n% c\n4 4 6\n2 1 1\n3 1 -2e3\n3 2 1\n4 3 1\n4 1 "
    "0\n1 1 5\n",
    "%%MatrixMarket matrix array integer symmetric\n4 4\n0\n1\n1\n0\n0\n1\n0\n0\n1\n0\n",
    "% c\n4 4\n2 3\n1 3\n1 2 4\n3\n",
    "4 4 011 2\n5 5 2 9 3 9\n5 5 1 9 3 9\n5 5 1 9 2 9 4 9\n5 5 3 9\n",
    "Creator \"x\"\ngraph\n[ edge [source 1 target 2] node [id 1 label \"a ] b\" graphics [id "
    "9]]\nnode [id 2] node [id 3] node [id 4]\n"
    "edge [source 1 target 3] edge [source 2 target 3] edge [source 3 target 4]]\n",
    "<?xml version='1.0'?><graphml><graph edgedefault='undirected'><node "
    "id='1'><data><node/></data></node>"
    "<node id='2'/><node id='3'/><node id='4'/><edge source='1' target='2'/><edge source='1' "
    "target='3'/>"
    "<edge source='2' target='3'/><edge source='3' target='4'/></graph></graphml>",
    "/* paw */\ngraph { 1 -- {2 3}; 2 -- 3 -- 4 }",
    R"({"links": [{"source": 1, "target": 2}, {"source": 1, "target": 3}, {"source": 2, "target": 3}, {"source": 3, "target": 4}]})",
    "+ 1 4\n+ 1 2\n+ 1 3\n- 4 1\n+ 2 3\n+ 3 4\n",
    "*Network paw\n*Vertices 4\n*Edges\n1 2 1.0\n*Arcslist\n3 1 2 4\n",
    "*vertices 4\n1 \"x\"\n2 \"x\"\n*Matrix\n0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0\n"};
// NOLINTEND(bugprone-suspicious-missing-comma)

TEST_CASE("every format is detected by content however it was saved") {
  for (const std::string& content : kPaws) {
    CAPTURE(content);
    for (const std::string& saved :
         {content, "\xef\xbb\xbf" + content, "\xff\xfe" + utf16(content, true),
          "\xfe\xff" + utf16(content, false), utf16(content, true)}) {
      REQUIRE(described(read_text(saved)) == "1-2 1-3 2-3 3-4");
    }
    const TempFile plain(content);
    const TempFile packed("");
    REQUIRE(std::system(("gzip -c '" + plain.path() + "' > '" + packed.path() + "'").c_str()) == 0);
    REQUIRE(described(read_graph(packed.path())) == "1-2 1-3 2-3 3-4");
    std::filesystem::resize_file(packed.path(), std::filesystem::file_size(packed.path()) - 6);
    REQUIRE_THROWS_WITH(read_graph(packed.path()), Contains("truncated"));
  }
}

TEST_CASE("names and isolated vertices are kept as they are") {
  REQUIRE(described(read_text("10 9\nb 007\n99999999999999999999 a\n")) ==
          "9-10 99999999999999999999-a 007-b");
  REQUIRE(described(read_text("\"Doe, \"\"J\"\"\",Zoë\nNew York,Zoë\n")) ==
          "Doe, \"J\"-Zoë New York-Zoë");
  REQUIRE(described(read_text("Zo\xeb b\n", {"", "cp1252"})) == "Zoë-b");
  REQUIRE(described(read_text("source a\na target\nsource target\n")) ==
          "a-source a-target source-target");
  REQUIRE(described(read_text("node1 node2\nnode3 node4\n")) == "node1-node2 node3-node4");
  REQUIRE(described(read_text("p q\nc p\ne c\n")) == "c-e c-p p-q");
  REQUIRE(described(read_text("% bip unweighted\n1 1\n")) == "L1-R1");
  REQUIRE(described(read_text("4 1\n\n3\n2\n\n")) == "2-3 1 4");
  REQUIRE(described(read_text("4 4\n2 4\n1 3\n2 4\n1 3\n")) == "1-2 1-4 2-3 3-4");
  REQUIRE(described(read_text("*Vertices 3\n1 \"a b\" 0.1\n2 c\n3 d\n*Edges\n1 2\n")) == "a b-c d");
  // The examples of McKay's description of the formats.
  REQUIRE(described(read_text(">>graph6<<DQc\n")) == "0-2 0-4 1-3 3-4");
  REQUIRE(described(read_text(":Fa@x^\n")) == "0-1 0-2 1-2 5-6 3 4");
}

TEST_CASE("what is dropped or assumed is noted") {
  REQUIRE(notes_on("1 2\n2 1\n2 2\n2 3\n") == "dropped 1 loop; dropped 1 repeated edge; ");
  REQUIRE_THAT(notes_on("p sp 2 1\na 1 2 7\n"), Contains("arcs as edges"));
  REQUIRE_THAT(notes_on("Source,Target\na,b\n"), Contains("as a header"));
  REQUIRE_THAT(notes_on("Wer,Wen\na,b\nb,c\n"), Contains("--header yes"));
  REQUIRE(notes_on("a,b\nb,\n,c\nb,c\n") == "skipped 2 rows with a blank end, from line 2 on; ");
  REQUIRE_THAT(notes_on("1 2\n2.0 3\n"), Contains("two vertices"));
  REQUIRE_THAT(notes_on("Jos\xc3\xa9 b\nb Jose\xcc\x81\n"), Contains("two vertices"));
  REQUIRE_THAT(notes_on("Source,Target\n#a,b\nb,c\n"), Contains("skipped line 2"));
  REQUIRE_THAT(notes_on("# Nodes: 2 Edges: 2\n1 2\n"), Contains("counting each twice"));
  REQUIRE(described(read_text("a -> b\n", {.columns = {{0, 2}}})) == "a-b");
  REQUIRE(described(read_text("id,person,friend\n1,a,b\n2,b,c\n", {.header = true})) == "a-b b-c");
  REQUIRE(described(read_text("Quelle;Ziel\n1;2\n", {"", "", {}, true})) == "1-2");
  REQUIRE(described(read_text("My graph\n1 2\n", {"", "", {}, {}, 1})) == "1-2");
}

TEST_CASE("a malformed or ambiguous file gives its line and cause") {
  const Cases cases{
      {"1 2\n2 3\n\n4\n", ":4: expected two vertex names"},
      {"a,b\n\"b,c\nc,d\n", ":2: a quote is not closed"},
      {"Quelle;Ziel\n1;2\n2;3\n", "--header yes"},
      {"a,b\nb,c\nSource,Target\nd,e\n", ":3: 'Source,Target' looks like a header among"},
      {"1,2\n2,3\nfrom,to\n4,5\n", ":3: 'from,to' looks like a header among"},
      {"a -> b\nb -> c\n", "--columns 1,3"},
      {"(0, 0) (0, 1) {}\n", "double quotes"},
      {"[[1,2],[2,3]]\n", "JSON"},
      {"4 4\n2 4\n1 3\n2 4\n", "--format"},
      {"a,b;c\nd,e;f\n", "--delimiter"},
      {"a b\nZo\xeb b\n", "--encoding"},
      {"\x01\x02\0\0\0binary"s, "not a text file"},
      {"PK\x03\x04....", "zip"},
      {"# Nodes: 3 Edges: 3\n1 2\n", "promises 3 edges"},
      {"# menger-edges 2\n1 2\n", "version"},
      {"p edge 3 3\ne 1 2\n", "promises 3 edges"},
      {"p edge 3 1\ne 1 4\n", ":2: expected a vertex from 1 to 3"},
      {"e 1 2\ne 2 3\n", "DIMACS header"},
      {"%%MatrixMarket matrix coordinate pattern general\n2 3 1\n1 2\n", "square"},
      {"%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 2\n", "promises 2 entries"},
      {"5 5\n2 3\n1 3\n1 2 4\n", "promises 5 METIS rows"},
      {"DQc\nDQ\n", ":2: the line has 1 characters"},
      {"graph [ node [ id 1 ]\nnode [ id", "truncated"},
      {"graph [ node [ id 1 ]\nedge [ source 1 target 2 ] ]", ":2: an edge ends at '2'"},
      {"<graphml><graph>\n<node id='a'/>", "truncated"},
      {"<?xml version='1.0'?><svg/>", "not GraphML"},
      {"*Vertices 3\n1 \"a\"\n", "truncated"}};
  check_refused(cases);
}

TEST_CASE("input past a limit is refused") {
  for (const std::string& content :
       {"p edge 5000000000 1\n"s, "p edge 99999999999999999999999 1\n"s, "*Vertices 4000000000\n"s,
        ":~~~~~~~~\n"s,
        "%%MatrixMarket matrix coordinate pattern general\n3000000000 3000000000 0\n"s,
        "a " + std::string(5000, 'b'), "1 2\n" + std::string(kMaxLineBytes + 2, 'x')}) {
    CAPTURE(content.substr(0, 40));
    REQUIRE_THROWS_AS(read_text(content), LimitError);
  }
}

TEST_CASE("line ends are right across the reader's blocks") {
  for (std::size_t padding = 0; padding < 16; ++padding) {
    std::string content = "#" + std::string(padding, ' ') + "\r\n";
    for (int v = 100000; v < 180000; ++v)
      content += std::to_string(v) + " " + std::to_string(v + 1) + "\r\n";
    const NamedGraph read = read_text(content);
    REQUIRE((read.graph.vertex_count() == 80001 && read.graph.edge_count() == 80000));
    REQUIRE_THROWS_WITH(read_text(content + "7"), Contains(":80002: "));
  }
}

TEST_CASE("written edge lists read back with any names and appear only when committed") {
  const VertexNames names(
      {"1", "#tag", "%x", "a b", "q\"q", "a,b", "Source", "Target", "lonely one", "p", "x\ty"});
  const Graph graph(names.size(),
                    std::vector<Edge>{{0, 1}, {1, 2}, {3, 4}, {5, 6}, {8, 9}, {9, 10}});
  const TempFile file("earlier");
  for (const bool commits : {false, true}) {
    EdgeListWriter writer(file.path(), names);
    graph.for_each_edge([&](Vertex u, Vertex v) { writer.count_edge(u, v); });
    writer.write_header();
    graph.for_each_edge([&](Vertex u, Vertex v) { writer.write_edge(u, v); });
    writer.file().flush();
    REQUIRE(File::open_to_read(file.path()).read_all() == "earlier");
    if (commits) writer.file().commit();
  }
  REQUIRE(described(read_graph(file.path())) == described({names, graph, {}}));
}

}  // namespace
}  // namespace menger::testing
