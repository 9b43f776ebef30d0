// Edge lists, matrices and lists of neighbours, as programs and people save them.
#include <fmt/format.h>

#include "tests/formats/reading.hpp"

namespace menger::testing {
namespace {

const std::string kLetterPaw = "a-b a-c b-c c-d";
const std::string kNumberPaw = "1-2 1-3 2-3 3-4";

TEST_CASE("a late row of a long list of numbers still counts as evidence") {
  std::string rows;
  for (int v = 1; v < 3000; ++v) rows += std::to_string(v) + " " + std::to_string(v + 1) + "\n";
  CHECK(read_text(rows).graph.edge_count() == 2999);
  check_refused({{"3000 2999\n" + rows, "the counts of vertices and edges"},
                 {rows + "Nodes: many\n", "looks like metadata"}});
  // Only the last row shows that the first cannot count the vertices.
  CHECK(read_text("3000 3000\n" + rows + "7 3001\n").graph.edge_count() == 3000);
}

TEST_CASE("adjacency matrices are read with names on any side") {
  check_read(
      {{",a,b,c,d\na,0,1,1,0\nb,1,0,1,0\nc,1,1,0,1\nd,0,0,1,0\n", kLetterPaw},
       {",d,c,b,a\na,0,1,1,0\nb,0,1,0,1\nc,1,0,1,1\nd,0,1,0,0\n", kLetterPaw},
       {"a,b,c,d\n0,1,1,0\n1,0,1,0\n1,1,0,1\n0,0,1,0\n", kLetterPaw},
       {"a,0,1,1,0\nb,1,0,1,0\nc,1,1,0,1\nd,0,0,1,0\n", kLetterPaw},
       {"\"a\" \"b\" \"c\" \"d\"\n\"a\" 0 1 1 0\n\"b\" 1 0 1 0\n\"c\" 1 1 0 1\n\"d\" 0 0 1 0\n",
        kLetterPaw},
       {",V1,V2,V3,V4\na,0,1,1,0\nb,1,0,1,0\nc,1,1,0,1\nd,0,0,1,0\n", kLetterPaw},
       {",X1,X2,X3,X4\n1,0,1,1,0\n2,1,0,1,0\n3,1,1,0,1\n4,0,0,1,0\n", kNumberPaw},
       {";a;b;c;d\na;0;0,5;1,5;0\nb;0,5;0;2;NA\nc;1,5;2;0;1\nd;0;NA;1;0\n", kLetterPaw},
       {"Ties,,,,\n,,,,\n,a,b,c,d\na,-,x,x,\nb,,-,x,\nc,,,-,x\nd,,,,-\n", kLetterPaw},
       {"\ta\tb\tc\td\na\t\t1\t1\t\nb\t\t\t1\t\nc\t\t\t\t1\nd\t\t\t\t\n", kLetterPaw},
       {"  a b c d\na 0\nb 1 0\nc 1 1 0\nd 0 0 1 0\n", kLetterPaw},
       {",a,b,c,d,Total\na,0,1,1,0,2\nb,1,0,1,0,2\nc,1,1,0,1,3\nd,0,0,1,0,1\nTotal,2,2,3,1,8\n",
        kLetterPaw},
       {"Who,knows,,,\n,a,b,c,d\na,0,1,1,0\nb,1,0,1,0\nc,1,1,0,1\nd,0,0,1,0\nSum,2,2,3,1\n",
        kLetterPaw},
       {",a,b\na,FALSE,TRUE\nb,TRUE,FALSE\n", "a-b"},
       {"4\n0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0\n", kNumberPaw},
       {"0.0e+00 2.5e+00 0.0e+00\n2.5e+00 0.0e+00 0.0e+00\n0.0e+00 0.0e+00 0.0e+00\n", "1-2 3"}});
  CHECK(notes_on("0,1,0\n1,0,1\n0,1,0\n").empty());
  CHECK_THAT(notes_on("0,1,0\n0,0,1\n1,0,0\n"), Contains("arcs as edges"));
  check_refused({{",a,b,c\na,0,1,1\nb,1,0,1\n", "truncated"},
                 {",a,b,c\na,0,1,1\nb,1,0,1\nc,1,1", "truncated"},
                 {"0 1 1 0\n1 0 1 0\n1 1 0 1\n", "truncated"},
                 {"name,a,b\na,0,1\nb,1,0\nb,1,0\n", "two rows or two columns are named 'b'"},
                 {",a,b,c\na,0,1,1\nb,1,0,one\nc,1,1,0\n", ":3: expected a number"},
                 {",p,q,Remarks\na,1,1,new\nb,1,1,old\nc,1,1,old\n", "--format twomode"},
                 {",p,p,q\na,1,0,1\nb,0,1,1\n", "--format twomode"},
                 {"0\n1 0\n1 1 0\n0 0 1 0\n", "half of a matrix"},
                 {",b,c\na,1,1\nb,0,1\n",
                  "(--format matrix), or the start of a two-mode table (--format twomode)"}});
  check_read({{",b,c\na,1,1\nb,0,1\n", "a-b a-c b-c"}}, {"matrix"});
}

TEST_CASE("a matrix larger than the sample is read whole") {
  constexpr Vertex kSize = 800;
  for (const bool has_names : {false, true}) {
    std::string content;
    for (Vertex v = 0; has_names && v < kSize; ++v) content += ",v" + std::to_string(v);
    for (Vertex u = 0; u < kSize; ++u) {
      content += has_names ? "\nv" + std::to_string(u) + "," : "\n";
      for (Vertex v = 0; v < kSize; ++v) content += u + 1 == v || v + 1 == u ? "1," : "0,";
      content.pop_back();
    }
    const NamedGraph read = read_text(content);
    CHECK((read.names.size() == kSize && read.graph.edge_count() == kSize - 1));
    CHECK_THROWS_WITH(read_text(content.substr(0, content.rfind('\n'))), Contains("truncated"));
  }
}

TEST_CASE("the two modes of a table are kept apart") {
  check_read({{",p,q\na,1,0\nb,1,1\nc,0,0\n", "a-p b-p b-q c"},
              {"name,p,q,r\na,x,,\nb,x,x,\n", "a-p b-p b-q r"}});
  check_refused({{"1 0 1\n0 1 1\n1 1 0\n1 0 0\n", "--format twomode"},
                 {",p,q,r\nAnn,2,3,1\nBo,1,1,4\n", "--format twomode"}});
  check_read({{"1 0 1\n0 1 0\n", "L1-R1 L1-R3 L2-R2"},
              {",0,1,2\n0,1,0,1\n1,0,1,0\n", "L0-R0 L0-R2 L1-R1"},
              {"id,p,q\n7,1,0\n9,1,1\n", "7-p 9-p 9-q"}},
             {"twomode"});
}

TEST_CASE("lists of neighbours are read where no edge list looks like them") {
  check_read({{"a b c\nb c\nc d\nd\n", kLetterPaw},
              {"a;b;c\nb;a;c\nc;a;b;d\nd;c\n", kLetterPaw},
              {"a,b,c,d\nb\nc\nd\n", "a-b a-c a-d"},
              {"1: 2, 3\n2: 3\n3: 4\n4:\n", kNumberPaw},
              {"a\tb,c\nb\ta,c\nc\ta,b,d\nd\tc\n", kLetterPaw},
              {"#x.py\n# GMT Mon Jan  1 00:00:00 2024\n# \na\nb\n", "a b"},
              {"a pp b c\nb pd c\nc pp d\ne\n", kLetterPaw + " e"},
              {"a b\tbinds to\tc\nc\tbinds to\td\n", "a b-c c-d"}});
  check_refused(
      {{"a;b;c\nb;d\n", "(--format adjlist), or an edge with further columns (--format edges)"},
       {"3\n0 1\n1 2\n2 0\n", "expected two vertex names"},
       {"1 2 2 3\n2 1 1\n3 1 1\n", "a count before"},
       {"a pp b 0.5\nb pp c 0.7\n", "--columns 1,3"}});
  check_read({{"a;b;c\nb;d\n", "a-b a-c b-d"}}, {"adjlist"});
  check_read({{"a;b;c\nb;d\n", "a-b b-d"}}, {"edges"});
  check_refused({{"a pp b\nb c\n", ":2: expected a vertex alone"}}, {"sif"});
}

TEST_CASE("the ends are found by the names and values of the columns") {
  check_read({{"UID,From Bus,To Bus\nL1,1,2\nL2,2,3\n", "1-2 2-3"},
              {"name,bus0,bus1,x\n0,1,2,0.1\n1,2,3,0.1\n", "1-2 2-3"},
              {"name,bus0,bus1\nl1,bus0,bus1\nl2,bus1,bus2\n", "bus0-bus1 bus1-bus2"},
              {"id,bus0,bus1,kv,shape\nw1,a,b,380,'LINE (1 2, 3 4)'\n", "a-b"},
              {"LINK,A,B\n1,1,2\n2,2,3\n", "1-2 2-3"},
              {"id,person,friend\n1,a,b\n2,b,c\n", "a-b b-c"},
              {"#ID\tGene A\tGene B\n7\tx\ty\n9\ty\tz\n", "x-y y-z"},
              {"#ID\tGene A\tGene B\n7\tx\ty\t\n9\ty\tz\t\n", "x-y y-z"},
              {"protein1 protein2 combined_score\n9606.A 9606.B 900\n", "9606.A-9606.B"},
              {"source,gene1,gene2\ndb,x,y\ndb,y,z\n", "x-y y-z"},
              {"u,v,start,end\na,b,1,2\nb,c,2,3\n", "a-b b-c"},
              {"e1,a,b\ne2,b,c\ne3,c,a\n", "a-b a-c b-c"},
              {"0 1 2\n1 2 1\n2 3 1\n3 0 1\n", "0-1 0-3 1-2 2-3"},
              {"Gene A,Gene B\nGene B,Gene C\n", "Gene A-Gene B Gene B-Gene C"}});
  check_refused({{"0,0,1\n1,0,2\n2,1,2\n3,2,3\n",
                  "(--columns 1,2), or an edge between '0' and '1' (--columns 2,3)"},
                 {"20 1 2\n20 2 3\n40 3 1\n40 1 4\n", "--columns 2,3"},
                 {"ID,Gene A,Gene B,Symbol A,Symbol B\n7,1,-,x,y\n8,1,-,x,z\n", "--columns 4,5"},
                 {"From Node To Node\n1 2\n2 3\n", "--columns"},
                 {"5 3\n1 2\n2 3\n4 5\n", "(--header yes), or an edge (--header no)"},
                 {"Wer,Wen\na,b\nb,c\nc,d\nd,a\n", "--header yes"},
                 {"actor,movie\nann,up\n", "--header yes"},
                 {"0,1\na,b\nb,c\n", "--header yes"},
                 {"Id,Label,x\n1,Ann,3\n2,Bo,4\n", "a list of vertices"}});
  const auto by_name = [](const char* a, const char* b) {
    return ReadOptions{.column_names = {{a, b}}};
  };
  check_read({{"w,Near End,far\n1,a,b\n", "a-b"}, {"#w,near end,far\n1,a,b\n", "a-b"}},
             by_name("Near End", "far"));
  check_refused({{"w,near,far\n1,a,b\n", "no column named 'away'"}}, by_name("near", "away"));
  check_read({{"# from to\n1 2\n2 3\n", "1-2 2-3"},
              {"4 2\n1 2\n2 3\n", "1-2 2-3 4"},
              {"4 2\n0 1\n1 2\n", "0-1 1-2 3"}},
             {.header = true});
}

TEST_CASE("times and relations and layers are not taken for ends") {
  check_refused(
      {{"1400000000 7 8\n1400000020 8 9\n1400000020 5 6\n", "--columns 2,3"},
       {"2020-01-02,09:00,a,b\n2020-01-01,09:10,c,d\n2020-01-02,09:20,e,f\n", "--columns 3,4"},
       {"1 is 2\n3 has 4\n4 is 5\n6 has 7\n8 is 9\n", "--columns 1,3"},
       {"X,7,a,1,b,2\nX,7,b,2,c,3\nY,8,c,3,a,1\n", "(--columns 3,5);"}});
  CHECK_THAT(notes_on("1 50 7\n1 60 9\n2 60 7\n3 50 8\n"), Contains("--columns"));
  CHECK(notes_on("a b 7\nb c 9\nc a 7\n").empty());
  CHECK(notes_on("a x 0.5\nb x 1.5\nb y 2\n").empty());
  CHECK_THAT(notes_on("from,to,year,weight\na,b,2001,0\nb,c,2002,3\n"), Contains("--weights 4"));
}

TEST_CASE("names may start with a comment mark") {
  check_read({{"# tags\n#a #b\n#b #c\n", "#a-#b #b-#c"},
              {"#a,b\nb,c\nc,#a\n", "#a-b #a-c b-c"},
              {"#a b 3\nb c 4 #a\n", "b-c"},
              {"a pp b\n#1 pp a\n#see the manual\nb pp c #1 #why\n", "#1-a #1-b a-b b-c"}});
  check_read({{"#a b\n% c\n", "#a-b %-c"}}, {.comments = false});
}

TEST_CASE("flags turn a table or keep its two ends apart") {
  check_read({{"0 0 1\n1 2 2\n", "0-1 0-2 1-2"},
              {"source,a,\"b,c\"\ntarget,\"b,c\",#d\n", "#d-b,c a-b,c"}},
             {.transpose = true});
  const std::string frame = ",0,1,2,3,4\n0,5,5,6,7,8\n1,6,7,7,8,9\n";
  check_refused({{frame, "(--transpose)"}});
  check_read({{frame, "5-6 5-7 6-7 7-8 8-9"}}, {.transpose = true});
  check_refused({{"0 0 1\n1 2\n", ":2: --transpose"}}, {.transpose = true});
  check_read({{"1 1\n2 1\n", "L1-R1 L2-R1"},
              {",a,b\na,0,1\nb,1,1\n", "La-Rb Lb-Ra Lb-Rb"},
              {"%%MatrixMarket matrix array real general\n1 2\n0\n5\n", "L1-R2 R1"}},
             {.bipartite = true});
  check_refused({{"p edge 2 1\ne 1 2\n", "does not apply"}}, {.bipartite = true});
}

TEST_CASE("rows of a matrix with one name or none stay different vertices") {
  check_read({{",a,,a\na,0,1,0\n,1,0,1\na,0,1,0\n", "a-node 2 a (3)-node 2"}});
  check_read({{",p,q\nAnn,1,0\nAnn,0,1\n", "Ann-p Ann (2)-q"}}, {"twomode"});
  check_read({{"p,q,p\n0,1,0\n1,0,1\n0,1,0\n", "p-q p (3)-q"},
              {"p,0,1,0\nq,1,0,1\np,0,1,0\n", "p-q p (3)-q"},
              {",p,q,p.1\np,0,1,0\nq,1,0,1\np,0,1,0\n", "p-q p (3)-q"},
              {",p,q,r\np,0,1,0\n,1,0,1\nr,0,1,0\n", "p-q q-r"},
              {",p,q,\np,0,1,0\nq,1,0,1\n,0,1,0\n", "node 3-q p-q"},
              {",p,q,Unnamed: 3\np,0,1,0\nq,1,0,1\n,0,1,0\n", "node 3-q p-q"}});
}

TEST_CASE("rows that may be no edges are noted wherever they stand") {
  for (const std::string stem : {"", "v"}) {
    std::string ties;
    for (int v = 1; v < 1200; ++v) ties += fmt::format("{0}{1} {0}{2} 0.5\n", stem, v, v / 2);
    CHECK(notes_on(ties).empty());
    ties.append(stem).append("7 ").append(stem).append("9 0.0\n");
    CHECK_THAT(notes_on(ties), Contains("--weights 3"));
  }
  CHECK_THAT(notes_on("a b {'weight': 2}\nb c {'weight': 0.0}\n"), Contains("--weights weight"));
  CHECK_THAT(notes_on("from,to,calls\na,b,0\nb,c,3\n"), Contains("--weights 3"));
  CHECK_THAT(notes_on("1 2 +\n2 3 +\n1 3 +\n1 2 -\n"), Contains("--format updates"));
}

TEST_CASE("readings that are too weak to stop for are noted") {
  CHECK_THAT(notes_on("0 1 2 3\n1 2 3 0\n"), Contains("--transpose"));
  CHECK_THAT(notes_on("1 1\n1 2\n1 3\n2 1\n2 2\n3 4\n"), Contains("--bipartite"));
  CHECK_THAT(notes_on("% stars\n1 1 .5\n1 2 .5\n1 3 .5\n2 1 .5\n3 4 .5\n"),
             Contains("--bipartite"));
}

TEST_CASE("a file whose rows are all skipped says why") {
  check_refused({{"source,target\na,\nb,\n", "only 2 rows with a blank end"},
                 {"#rain @ann\n#sun @bo\n", "--comments none"}});
  CHECK(notes_on("a,,1\na,b,2\nb,c,2\n") == "skipped 1 row with a blank end, from line 1 on; ");
}

TEST_CASE("a delimiter never splits names in silence") {
  check_read({{"A,1 B,2 5\nB,2 C,3 5\n", "A,1-B,2 B,2-C,3"},
              {"p|a|1 p|b|2\np|b|2 p|c|3\n", "p|a|1-p|b|2 p|b|2-p|c|3"},
              {"a,b,c\td,e,f\nd,e,f\tg,h,i\n", "a,b,c-d,e,f d,e,f-g,h,i"},
              {"New York,Los Angeles,5\nLos Angeles,San Jose,7\n",
               "Los Angeles-New York Los Angeles-San Jose"}});
  check_refused({{"A,x B,y\nA,x C,z\n", "--delimiter space"},
                 {"Old Mill East Pier {}\n", "a space"},
                 {"Old Mill East Pier\nEast Pier West Gate\n", "a space"},
                 {"Ann Lee E1\nAnn Lee E2\nBo Ray E1\n", "a space"},
                 {"Bus 1 Bus 2\nBus 2 Bus 3\n", "a space"},
                 {"York Boston\nBoston New York\n", "double quotes"},
                 {"source,target\nDoe, J,Roe\nRoe,Poe\n", "double quotes"}});
  std::string long_list;
  for (int v = 0; v < 25'000; ++v) long_list += "a b" + std::to_string(v) + "\n";
  CHECK_THROWS_WITH(read_text(long_list + "a New York\n"), Contains(":25001: "));
}

TEST_CASE("markup and metadata are no edges") {
  check_refused({{"<NUMBER OF ZONES> 2\n1 2\n", "TNTP"},
                 {"function mpc = case9\nmpc.version = '2';\n", "MATPOWER"},
                 {"# a\nb 1\nc 2\n# b\nc 1\n", "LGL"},
                 {"# a\nb\nc\n", "LGL"},
                 {"1 @Perth,+Australia bb (1) -> <2> =a.net r0\n", "Rocketfuel"},
                 {"1 First\n2 Second\n#\n1 2\n", "TGF"},
                 {"nodedef>name VARCHAR\na\n", "GDF"},
                 {"a 1\nb {}\nb 0\n", "multiline"},
                 {"<graph label=\"x\">\n</graph>\n", "XGMML"},
                 {"name: ring\na b\nb c\n", "metadata"},
                 {"1|2\n2|3\n(2 rows)\n", ":3: "},
                 {"1 2\n2 3\nTotal 2\n", "metadata"}});
  check_read({{"graph theory {}\n", "graph-theory"},
              {"DL AA\nAA UA\n", "AA-DL AA-UA"},
              {"<a> <b>\n", "<a>-<b>"}});
}

TEST_CASE("names that may be meant as one or as none are noted") {
  CHECK_THAT(notes_on("Bob a\na BOB\n"), Contains("'BOB' and 'Bob' differ only in letter case"));
  CHECK_THAT(notes_on("Élan a\na élan\n"), Contains("letter case"));
  CHECK_THAT(notes_on("a,b\nb,NA\n"), Contains("missing value"));
  CHECK(notes_on("Ann Bob\nBob Cy\n").empty());
}

TEST_CASE("each of Menger's own lists holds just the edges that it promises") {
  const std::string first = "# menger-edges 1\n# edges 1\n1 2\n";
  check_read({{first + "# menger-edges 1\n# edges 2\n2 3\n3 4\n", "1-2 2-3 3-4"},
              {"2 3\n" + first, "1-2 2-3"},
              {"# menger-edges 1\n1 2\n2 3\n", "1-2 2-3"}});
  check_refused({{first + "edges: 1\n", "promises 1 edge, but the file holds 2"},
                 {"# menger-edges 1\n# edges 2\n2 3\n" + first + "3 4\n", "truncated"}});
}

}  // namespace
}  // namespace menger::testing
