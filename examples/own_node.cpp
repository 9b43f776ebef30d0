// A CONGEST algorithm of your own. It tests one vertex at a time: a flood must reach all others
// without it. That takes many rounds, but it is short.
//
//   own_node congest bridge.txt --problem cut-vertices --algorithm probe
#include <menger/congest.hpp>
#include <menger/program.hpp>

using namespace menger;
// Both namespaces have a Role, so taking all of this one too would make that name ambiguous.
using congest::Field, congest::Fold, congest::Goal, congest::Mail, congest::Message, congest::Node,
    congest::OpenPhase, congest::Port, congest::Task, congest::Tree;

namespace {

// Whether a flood from the source gets to this node, if the suspect does not pass it on.
Task<bool> flood(Node& node, const Tree& tree, bool is_source, bool is_suspect) {
  // Nobody knows how long the flood will take, so the phase ends when all is silent.
  OpenPhase phase(node, tree, OpenPhase::Ending::silence);
  bool is_reached = is_suspect;
  const auto reach = [&] {
    if (std::exchange(is_reached, true)) return;
    for (Port port = 0; port < node.degree(); ++port) phase.send(port, Message(1, 1));
  };
  if (is_source) reach();
  while (!phase.is_over()) {
    co_await phase.wait(true);
    while (std::optional<Mail> mail = phase.take()) {
      if (mail->get_bit()) reach();
    }
  }
  co_return is_reached;
}

// Every node runs this, and sees only what `node` shows it.
Task<> probe(Node& node) {
  if (node.question().goal != Goal::cut_vertices) throw InputError("probe finds cut vertices");
  const Tree tree = co_await build_tree(node);

  node.begin_phase("probes");
  const Field any{1, Fold::bit_or};
  for (Vertex suspect = 0; suspect < node.vertex_count(); ++suspect) {
    const bool is_suspect = tree.number == suspect;
    const bool is_source = tree.number == (suspect == 0 ? 1U : 0U);
    const bool is_reached = co_await flood(node, tree, is_source, is_suspect);

    // The root learns whether anyone was cut off, and tells everyone.
    std::uint64_t is_cut = is_reached ? 0 : 1;
    is_cut = co_await convergecast(node, tree, is_cut, any);
    is_cut = co_await broadcast(node, tree, is_cut, any.bits);
    if (is_suspect && is_cut != 0) node.output().cut_vertices.push_back(node.id());
  }
}

}  // namespace

int main(int argc, char** argv) {
  Extensions own;
  own.node_programs["probe"] = probe;
  return run_program(argc, argv, own);
}
