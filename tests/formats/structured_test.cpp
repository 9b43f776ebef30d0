// Formats with a structure of their own, and the layers beneath them.
#include "core/file.hpp"
#include "tests/formats/reading.hpp"

namespace menger::testing {
namespace {

std::string gzipped(const std::string& content) {
  const TempFile plain(content);
  const TempFile packed("");
  REQUIRE(std::system(("gzip -c '" + plain.path() + "' > '" + packed.path() + "'").c_str()) == 0);
  return File::open_to_read(packed.path()).read_all();
}

std::string labelled(const std::string& content, const std::string& label) {
  const VertexNames names = read_text(content).names;
  std::string found;
  for (const Vertex v : names.find_labelled(label)) found += names[v] + ";";
  return found;
}

TEST_CASE("only members or zeros may follow a gzip member") {
  const std::string first = gzipped("1 2\n");
  const std::string second = gzipped("2 3\n");
  const std::string zeros(100'000, 0);
  check_read({{first + second, "1-2 2-3"}, {first + gzipped("") + second + zeros, "1-2 2-3"}});
  check_refused({{first + "x" + second.substr(1), "gzip"},
                 {first + second.substr(0, 1), "gzip"},
                 {first + second.substr(0, 12), "gzip"},
                 {first + zeros + second, "gzip"},
                 {first + "2 3\n", "gzip"}});
}

TEST_CASE("text is decoded to its last letter and as XML declares") {
  check_read({{"xa xb", "xa-xb"}}, {"", "cp1258"});
  const auto declaring = [](const std::string& encoding, const std::string& id) {
    return "<?xml version='1.0' encoding='" + encoding + "'?><graphml><graph><node id='" + id +
           "'/></graph></graphml>";
  };
  check_read({{declaring("windows-1252", "\x80"), "€"},
              {declaring("Shift_JIS", "\x93\x8c"), "東"},
              {declaring("UTF-16", "é"), "é"},
              {"\xef\xbb\xbf" + declaring("ISO-8859-1", "é"), "é"}});
  check_refused({{declaring("klingon", "a"), "declares the unknown encoding"}});
}

TEST_CASE("GML keys are told from attributes") {
  check_read({{"graph   [ node [ id 1 ID 5 ] node [ ID 6 id 2 ] edge [ Source 9 source 1 target 2 "
               "Target 1 ] ]",
               "1-2"},
              {"Graph [ Node [ ID 1 ] Node [ ID 2 ] Edge [ Source 1 Target 2 ] ]", "1-2"},
              {"graph [ node [ label \"1\" ] node [ id 1 ] node [ label \"x\" ] node [ ] ]",
               "1 node 1 node 2 x"},
              {"graph [ node [ id 1 isGroup 1 ] node [ id 2 gid 1 ] ]", "2"}});
  check_refused({{"graph [ node [ id 1 id 2 ] ]", "two values"}});
  CHECK(labelled("graph [ node [ id 1 label \"Zo&#235; &amp; co\" ] ]", "Zoë & co") == "1;");
  CHECK(labelled("graph [ node [ id 1 label \"x\" ] node [ id 2 label \"x\" ] ]", "x") == "1;2;");
}

TEST_CASE("XML never reaches outside its file") {
  const std::string dtd = "<!DOCTYPE graphml SYSTEM 'graphml.dtd' [<!ENTITY own 'b'>]>";
  check_read({{dtd + "<graphml><graph><node id='a&amp;&own;'/></graph></graphml>", "a&b"}});
  check_refused(
      {{dtd + "<graphml><graph>&more;</graph></graphml>", "entity 'more'"},
       {dtd + "<graphml><graph><node id='a&more;'/></graph></graphml>", "entity 'more'"},
       {"<!DOCTYPE gexf [<!ENTITY % p SYSTEM 'p.dtd'> %p;]><gexf/>", "entity 'p'"},
       {"<graphml><graph><xi:include href='more.xml'/></graph></graphml>", "another file"}});
}

TEST_CASE("a node that only groups others is no vertex") {
  const std::string group =
      "<graphml><key id='k' for='node' attr.name='label'/><graph><node id='g'><graph><node "
      "id='a'><data key='k'>A</data></node></graph></node><node id='b'/>";
  check_read({{group + "<edge source='a' target='b'/></graph></graphml>", "a-b"},
              {group + "<edge source='g' target='b'/></graph></graphml>", "b-g a"},
              {"<gexf><graph><nodes><node id='g'/><node id='a' pid='g'/><node id='h'><nodes><node "
               "id='b'/></nodes></node></nodes>"
               "<edges><edge id='0' source='a' target='b'/></edges></graph></gexf>",
               "a-b"}});
  CHECK(labelled(group + "</graph></graphml>", "A") == "a;");
  CHECK(labelled("<gexf><graph><node id='1' label='A'/></graph></gexf>", "A") == "1;");
}

TEST_CASE("UCINET DL is read in each of its layouts") {
  check_read(
      {{"dl n=3\ndata:\n0 1 0 1 0\n1 0 1 0\n", "1-2 2-3"},
       {"DL N = 3, FORMAT = LOWERHALF DIAGONAL ABSENT\nLABELS:\na,\"b c\"\nd\nDATA:\n1\n0 1\n",
        "a-b c b c-d"},
       {"dl n 3 format uh\ndata:\n0 1 0\n0 1\n0\n", "1-2 2-3"},
       {"dl n=2\nlabels embedded\ndata:\n a b\nb 1 0\na 0 1\n", "a-b"},
       {"dl\nformat = edgelist1\nn = 4\nlabels embedded:\ndata:\na b 2\nb c\na c 0\n",
        "a-b b-c node 1"},
       {"dl n=4 format=nodelist1\nlabels:\na b c d\ndata:\n1 2 3\n4\n", "a-b a-c d"},
       {"dl n=3 format=nodelist1b\ndata:\n2 2 3\n0\n0\n", "1-2 1-3"},
       {"dl nr=2 nc=2 format=edgelist2\ndata:\n1 1\n2 1\n", "L1-R1 L2-R1 R2"},
       {"dl nr=1 nc=2\nrow labels:\na\ncolumn labels:\np q\ndata:\n1 0\n", "a-p q"}});
  check_refused({{"dl n=2\ndata:\n0 1 1\n", "truncated"},
                 {"dl n=2\ndata:\n0 1 1 0 1\n", "more data"},
                 {"dl n=2 nm=2\ndata:\n0 1 1 0\n0 0 0 0\n", "several graphs"},
                 {"dl n=2 format=el1 labels embedded\ndata:\na b\nb c\n", "one more than"},
                 {"dl n=3\nlabels:\na b\ndata:\n", "promises 3 labels"},
                 {"dl n=2 format=blockmatrix\ndata:\n", "not supported"}});
}

TEST_CASE("the rarer spellings of METIS and Pajek and Matrix Market are read") {
  const std::string banner = "%%MatrixMarket matrix coordinate real symmetric\n";
  check_read({{"3 2 010 0\n9 2\n9 1 3\n9 2\n", "1-2 2-3"},
              {"*Vertices 2\n1 \"a \\\"b\\\"\" 0.5\n2 \"C:\\\" ic \"Red\"\n*Edgeslist\n1 -2\n",
               "C:\\-a \"b\""},
              {banner + "3 3 3\n2 1 1.0D+00\n3 1 0.0d0\n3 2 1e-999\n", "1-2 2-3"},
              {banner + "% 3 3 2\n1 1 5\n2 1 1\n", "1-2 3"},
              {banner + "% 9 9 9\n2 2 1\n2 1 1\n", "1-2"}});
  check_refused({{"%%MatrixMarket matrix coordinate pattern symmetric\n2 1\n", "size"}});
}

TEST_CASE("incremental sparse6 and digraph6 are read") {
  std::string graphs;
  // As nauty's copyg -i writes them.
  read_graphs(TempFile(":DgH_~\n;o^\n;ob\n").path(), {},
              [&](const NamedGraph& read) { graphs += described(read) + "; "; });
  CHECK(graphs == "0-2 0-4 1-3 3-4; 0-2 0-4 1-3 1-4 3-4; 0-2 0-4 1-3 1-4 2-4; ");
  check_refused({{";b\n", "a whole graph before it"}}, {"sparse6"});
  check_read({{"&DI?AO?\n", "0-2 0-4 1-3 3-4"}}, {"digraph6"});
}

}  // namespace
}  // namespace menger::testing
