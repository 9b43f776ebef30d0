#include <fmt/format.h>

#include "core/file.hpp"
#include "core/split.hpp"
#include "tools/flags/family_flags.hpp"
#include "tools/flags/flags.hpp"
#include "tools/reports/graph_writer.hpp"

namespace menger {
namespace {

void report_promise(Report& report, const Instance& instance) {
  report.field("connectivity", or_null(instance.connectivity()));
  report.field("at_least", instance.at_least);
  report.field("at_most", or_null(instance.at_most));
  std::string known = "not known; menger solve finds it";
  if (instance.connectivity()) {
    known = std::to_string(instance.at_least);
  } else if (instance.at_most) {
    known = instance.at_least > 0
                ? fmt::format("from {} to {}", instance.at_least, *instance.at_most)
                : fmt::format("at most {}", *instance.at_most);
  }
  report.line("connectivity", known);
  if (!instance.ends) return;
  report.field("from", std::to_string(instance.ends->u));
  report.field("to", std::to_string(instance.ends->v));
  report.line("a hard pair", fmt::format("--from {} --to {}", instance.ends->u, instance.ends->v));
}

int gen(const Invocation& call) {
  Options options = call.options;
  const std::string family = required(options, "family", "the family");
  check_family(family, options);
  if (options.has("save-sets") && family != "or-and") throw InputError("--save-sets is for or-and");
  if (options.has("split") && !options.has("alice"))
    throw InputError("--split needs --alice and --bob");
  if (!options.has("output") && !options.has("alice") && !options.has("save-sets"))
    options.set("output", "-");
  check_graph_files(options, call.console);
  const std::uint64_t seed = seed_from(options);

  Instance instance;
  std::optional<OutputFile> sets_file;
  if (options.has("save-sets")) {
    const OrAndSubset sets = or_and_from(options, seed);
    sets_file.emplace(options.text("save-sets")).write(sets_text(sets));
    sets_file->flush();
    instance = to_instance(sets);
  } else {
    instance = generate(family, options, seed);
  }
  if (options.has("shuffle"))
    instance = relabelled(instance, shuffled_labels(instance.vertices, seed));
  std::string how = options.has("alice") ? "paper" : "";
  if (options.has("alice") && (options.has("split") || !instance.gives_alice)) {
    how = options.choice("split", kInstanceSplitNames);
    instance.gives_alice = division_of(instance, how, seed);
  }
  const VertexNames names(instance.vertices);

  Report report(call);
  report.field("family", family);
  report.field("vertices", instance.vertices);
  report.line("vertices", with_commas(instance.vertices));
  if (options.has("churn")) {
    write_and_report_updates(report, options, names, instance.graph(), seed);
  } else {
    write_and_report_edges(report, options, names, instance, how);
  }
  if (sets_file) sets_file->commit();
  report_promise(report, instance);
  report.seed(seed);
  return report.print();
}

}  // namespace

Command gen_command() {
  return {"gen",
          "Write an instance, and print what is known of its answer",
          "menger gen or-and --k 16 --answer yes --alice alice.txt --bob bob.txt",
          {{{"family", "NAME",
             "or-and, gnp, planted, circulant, twins, regular, geometric, wheels, preferential, "
             "torus, staircase, "
             "bipartite, band or split-staircase",
             Flag::Kind::positional},
            {"output", "FILE", "Where the whole graph goes (standard output)"},
            {"alice", "FILE",
             "Where Alice's edges go; or-and takes the split own unless --split is given"},
            {"bob", "FILE", "Where Bob's edges go"},
            {"split", "HOW",
             "Divide the edges: random, halves, stars or alice; for or-and also own (as in the "
             "lower bound's proof) or hard (Bob also gets half of the large clique)"},
            churn_flag(),
            seed_flag(),
            json_flag(),
            {"n", "N",
             "Vertices; or-and, torus, band and the staircases take a near size that they have"},
            {"p", "P", "gnp, planted, bipartite: the density (0.5)"},
            {"degree", "D",
             "circulant (n/2), regular (8), twins (of the base graph), gnp, planted and bipartite "
             "(mean), preferential (of a new vertex; 2)"},
            {"side", "L", "planted: vertices on the small side (the root of n)"},
            {"cut", "K", "planted: the cut's size (one below the least degree)"},
            {"gap", "G", "planted: how far the side's degrees exceed the cut (1)"},
            {"size", "T", "twins: vertices in each clique (4)"},
            {"radius", "R", "geometric: in the unit square"},
            {"rows", "R", "torus"},
            {"columns", "C", "torus (as many as rows)"},
            {"width", "W",
             "staircase (n/8), split-staircase (n/12): vertices in a layer; band: the degree (16)"},
            {"save-sets", "FILE", "or-and: write the sets too"}},
           or_and_flags()},
          gen};
}

}  // namespace menger
