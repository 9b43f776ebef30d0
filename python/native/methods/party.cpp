// A Python protocol. menger/parties.py is its other half.
#include "menger/protocol.hpp"
#include "python/native/interruptible.hpp"
#include "python/native/methods/bits.hpp"
#include "python/native/methods/models.hpp"

namespace menger {

/// Channel::receive in two steps. A message that is never closed fails the run, as it does there.
class detail::OpenMessage {
 public:
  explicit OpenMessage(Channel& channel)
      : channel_(channel), in_(await_bits(channel)), loan_(in_) {}

  const std::shared_ptr<python::ReaderHandle>& reader() const { return loan_.handle(); }
  void close() {
    loan_.handle()->target = nullptr;
    channel_.end_receive(in_);
  }

 private:
  static const BitString& await_bits(Channel& channel) {
    const python::WithoutGil unlocked;
    return channel.begin_receive();
  }

  Channel& channel_;
  BitReader in_;
  python::Loan<python::ReaderHandle> loan_;
};

namespace python {
namespace {

struct PartyInPlay {
  const Party& party;
  std::unique_ptr<detail::OpenMessage> open = nullptr;
};

struct PartyHandle : Lent<PartyInPlay> {
  const Party& party() const { return get().party; }
  Vertex n() const { return party().edges.vertex_count(); }
  Notes notes() const { return party().note; }

  void send(const std::string& phase, WriterHandle& message) const {
    Channel& channel = party().channel;
    BitWriter written = std::move(message.get());
    message.target = nullptr;
    const WithoutGil unlocked;
    channel.send(phase, [&](BitWriter& out) { out = std::move(written); });
  }
  std::shared_ptr<ReaderHandle> open_message() const {
    get().open = std::make_unique<detail::OpenMessage>(party().channel);
    return get().open->reader();
  }
  void close_message() const {
    if (!get().open) throw InputError("no message is being read");
    std::exchange(get().open, nullptr)->close();
  }
};

template <class Convert>
auto play_in_python(const SharedObject& start, const Party& party, Convert convert) {
  return in_python(party.role == Role::alice ? "Alice" : "Bob", [&] {
    PartyInPlay playing{party};
    const Loan<PartyHandle> loan(playing);
    return convert((*start)(loan.handle()));
  });
}

}  // namespace

Answer play_for_cut(const SharedObject& start, const Party& party) {
  return play_in_python(start, party, [&](const py::object& returned) {
    return cut_answer_from(returned, party.edges.vertex_count());
  });
}

NumericAnswer play_for_number(const SharedObject& start, const Party& party) {
  return play_in_python(start, party, numeric_answer_from);
}

void bind_party(py::module_& module) {
  py::class_<PartyHandle, std::shared_ptr<PartyHandle>> type(module, "Party");
  bind_note<PartyHandle>(type);
  type.def("facts",
           [](const PartyHandle& own) {
             const Party& party = own.party();
             return py::make_tuple(party.role == Role::alice, own.n(), party.seed, party.error,
                                   party.disjoint, query_tuple(party.query));
           })
      .def("edges", [](const PartyHandle& own) { return Edges{own.party().edges.edges()}; })
      .def("bits_so_far", [](const PartyHandle& own) { return own.party().channel.bits_so_far(); })
      .def("send", &PartyHandle::send)
      .def("open_message", &PartyHandle::open_message)
      .def("close_message", &PartyHandle::close_message)
      .def("solve",
           [](const PartyHandle& own, py::handle edges) {
             const Graph graph(own.n(), edges_from(edges, own.n()));
             return separation_tuple(solve(graph, own.party().query));
           })
      .def("announce",
           [](const PartyHandle& own, py::handle cut) {
             const Answer answer{separation_from(cut, own.n())};
             const Party& party = own.party();
             const WithoutGil unlocked;
             announce(party, answer);
           })
      .def("await_answer", [](const PartyHandle& own) {
        return separation_tuple([&party = own.party()] {
          const WithoutGil unlocked;
          return await_answer(party);
        }());
      });
}

}  // namespace python
}  // namespace menger
