#include "core/codes/banded_edges.hpp"

#include "core/codes/graph_codes.hpp"
#include "tests/support/graphs.hpp"
#include "tests/support/testing.hpp"

namespace menger::testing {
namespace {

TEST_CASE("banded edges come back and cost at most a bit more than plain ones") {
  Random random(1, "banded");
  for (int trial = 0; trial < 300; ++trial) {
    const Vertex n = 1 + random.below(trial % 3 == 0 ? 9 : 200);
    const Graph graph =
        (trial % 2 == 0 ? gnp(n, random.unit(), trial) : geometric(n, random.unit() / 4, trial))
            .graph();
    BitWriter plain;
    put_edges(plain, graph.edges(), n);
    BitWriter banded;
    put_banded_edges(banded, graph.edges(), n);
    CAPTURE(trial, n);
    REQUIRE(banded.bits().size <= plain.bits().size + 1);
    BitReader in(banded.bits());
    REQUIRE(Graph(n, get_banded_edges(in, graph.edge_count(), n)).edges() == graph.edges());
    REQUIRE(in.position() == banded.bits().size);
  }
}

TEST_CASE("banded edges are short where neighbours have nearby numbers") {
  const Graph graph = torus(30, 30).graph();
  BitWriter out;
  put_banded_edges(out, graph.edges(), 900);
  REQUIRE(out.bits().size < 0.6 * log2_binomial(pair_count(900), graph.edge_count()));
}

}  // namespace
}  // namespace menger::testing
