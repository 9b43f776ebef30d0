// What a Python node can do without waiting. node_driver.cpp has the rest, and menger/nodes.py is
// the other half of both.
#include "python/native/methods/node.hpp"

#include "python/native/methods/bits.hpp"

namespace menger::python {
namespace {

using congest::Port;

struct NodeHandle {
  std::shared_ptr<NodeLease> lease;

  congest::Node& node() const { return lease->get(); }
  Vertex n() const { return node().vertex_count(); }
  Notes notes() const { return node().notes(); }
};

Port port_from(py::handle port) {
  return static_cast<Port>(natural_from(port, "a port", kMaxVertices));
}

/// A Message as it is, or else a number of that many bits.
congest::Message message_from(py::handle content, py::handle bits) {
  if (bits.is_none()) {
    if (!py::isinstance<congest::Message>(content))
      throw InputError("send a Message, or a number and its bits");
    return content.cast<const congest::Message&>();
  }
  congest::Message message;
  put_integer(message, content, field_width_from(bits));
  return message;
}

void bind_mail(py::module_& module) {
  using namespace py::literals;
  using congest::Message;
  constexpr auto kItself = py::return_value_policy::reference;
  py::class_<Message>(module, "Message", "Several fields for one send. Each call returns it.")
      .def(py::init())
      .def_property_readonly("size", &Message::size)
      .def(
          "put",
          [](Message& message, py::handle value, py::handle bits) -> Message& {
            put_integer(message, value, field_width_from(bits));
            return message;
          },
          "value"_a, "bits"_a, kItself)
      .def(
          "put_bit",
          [](Message& message, const py::object& bit) -> Message& {
            return message.put_bit(py::bool_(bit));
          },
          "bit"_a, kItself)
      .def(
          "put_number",
          [](Message& message, py::handle value, py::handle order) -> Message& {
            return message.put_number(natural_from(value, "a value", kLargestCodedNumber),
                                      code_order_from(order));
          },
          "value"_a, "order"_a = 0, kItself);
  py::class_<MailHandle>(module, "Mail", "A message that has arrived. Read it to its end.")
      .def_property_readonly("port", &MailHandle::port)
      .def(
          "get",
          [](MailHandle& mail, py::handle bits) {
            return get_integer(mail.get(), field_width_from(bits));
          },
          "bits"_a)
      .def("get_bit", [](MailHandle& mail) { return mail.get().get_bit(); })
      .def(
          "get_number",
          [](MailHandle& mail, py::handle order) {
            return mail.get().get_number(code_order_from(order));
          },
          "order"_a = 0)
      .def(
          "whole", [](MailHandle& mail) { return Message(mail.get().whole()); },
          "The Message, to pass on, once it has been read.");
}

void bind_tree(py::module_& module) {
  using congest::Tree;
  py::class_<Tree, std::shared_ptr<Tree>>(module, "Tree", "What one node knows of a BFS tree.")
      .def_readonly("root", &Tree::root)
      .def_readonly("height", &Tree::height)
      .def_readonly("depth", &Tree::depth)
      .def_readonly("number", &Tree::number, "In preorder.")
      .def_readonly("size", &Tree::size, "Of this node's subtree.")
      .def_readonly("neighbour_depths", &Tree::neighbour_depths)
      .def_property_readonly("is_root", &Tree::is_root)
      .def_property_readonly("parent",
                             [](const Tree& tree) {
                               return tree.is_root() ? std::nullopt : std::optional(tree.parent);
                             })
      .def_property_readonly("children", [](const Tree& tree) {
        std::vector<Port> ports(tree.children.size());
        std::ranges::transform(tree.children, ports.begin(), &Tree::Child::port);
        return ports;
      });
}

void bind_open_phase(py::module_& module) {
  using namespace py::literals;
  using congest::OpenPhase;
  py::class_<PhaseHandle>(module, "OpenPhase")
      .def(py::init([](const NodeHandle& own, const std::shared_ptr<congest::Tree>& tree,
                       bool ends_in_silence, congest::Round deadline) {
             const auto ending =
                 ends_in_silence ? OpenPhase::Ending::silence : OpenPhase::Ending::all_done;
             return PhaseHandle{own.lease, tree,
                                std::make_unique<OpenPhase>(own.node(), *tree, ending, deadline)};
           }),
           "node"_a, "tree"_a.none(false), "ends_in_silence"_a, "deadline"_a)
      .def(
          "send",
          [](const PhaseHandle& own, py::handle port, py::handle content, py::handle bits,
             std::uint64_t rank) {
            const Vertex degree = own.lease->get().degree();
            if (port_from(port) >= degree) throw InputError("the node has no such port");
            own.get().send(port_from(port), message_from(content, bits), rank);
          },
          "port"_a, "content"_a, "bits"_a = py::none(), "rank"_a = 0)
      .def("take", [](const PhaseHandle& own) { return mail_object(own.lease, own.get().take()); })
      .def_property_readonly("is_over", [](const PhaseHandle& own) { return own.get().is_over(); })
      .def_property_readonly("was_cut_short",
                             [](const PhaseHandle& own) { return own.get().was_cut_short(); });
}

py::tuple node_facts(const NodeHandle& own) {
  const congest::Node& node = own.node();
  return py::make_tuple(node.id(), own.n(),
                        std::vector(node.neighbours().begin(), node.neighbours().end()),
                        node.seed(), node.question().error, node.id_bits(), node.link_bits());
}

py::tuple node_question(const NodeHandle& own) {
  using congest::Goal;
  const congest::Question& question = own.node().question();
  const congest::Role role = own.node().role();
  const char* goal = question.goal == Goal::st_cut ? "st" : "global";
  if (question.goal == Goal::sink_cut) goal = "sink";
  return py::make_tuple(goal, question.at_least, role.is_from, role.is_to, role.is_sink);
}

}  // namespace

py::object mail_object(const std::shared_ptr<NodeLease>& lease, std::optional<congest::Mail> mail) {
  if (!mail) return py::none();
  return py::cast(std::make_unique<MailHandle>(lease, std::move(*mail)));
}

void bind_node(py::module_& module) {
  using namespace py::literals;
  bind_mail(module);
  bind_tree(module);
  const py::class_<NodeLease, std::shared_ptr<NodeLease>> lease_type(module, "NodeLease");
  py::class_<NodeHandle> type(module, "Node");
  bind_note<NodeHandle>(type);
  type.def(py::init([](std::shared_ptr<NodeLease> lease) { return NodeHandle{std::move(lease)}; }),
           "lease"_a.none(false))
      .def("_facts", node_facts)
      .def("_question", node_question)
      .def_property_readonly("round", [](const NodeHandle& own) { return own.node().round(); })
      .def(
          "send",
          [](const NodeHandle& own, py::handle port, py::handle content, py::handle bits) {
            own.node().send(port_from(port), message_from(content, bits));
          },
          "port"_a, "content"_a, "bits"_a = py::none(),
          "Queues a Message, or a number of that many bits.")
      .def(
          "send_all",
          [](const NodeHandle& own, py::handle content, py::handle bits) {
            const congest::Message message = message_from(content, bits);
            for (Port port = 0; port < own.node().degree(); ++port) own.node().send(port, message);
          },
          "content"_a, "bits"_a = py::none(), "The same to every neighbour.")
      .def(
          "take",
          [](const NodeHandle& own, py::handle port) {
            return mail_object(
                own.lease, port.is_none() ? own.node().take() : own.node().take(port_from(port)));
          },
          "port"_a = py::none(), "Mail that has arrived, from any port or from that one, or None.")
      .def(
          "backlog", [](const NodeHandle& own, Port port) { return own.node().backlog(port); },
          "port"_a, "The bits on that link that have yet to cross.")
      .def(
          "hold", [](const NodeHandle& own, Port port) { own.node().hold(port); }, "port"_a,
          "Hides a port from the calls that name none.")
      .def(
          "release", [](const NodeHandle& own, Port port) { own.node().release(port); }, "port"_a)
      .def(
          "begin_phase",
          [](const NodeHandle& own, const std::string& name) { own.node().begin_phase(name); },
          "name"_a, "Counts this node's bits, and the rounds from now, under that name.");
  bind_open_phase(module);
}

}  // namespace menger::python
