// A Python streaming algorithm. menger/streams.py is its other half.
#include "menger/stream.hpp"

#include "python/native/interruptible.hpp"
#include "python/native/methods/bits.hpp"
#include "python/native/methods/models.hpp"
#include "streaming/measures_itself.hpp"

namespace menger::python {
namespace {

/// Hands the edges and the state to a menger.streams._Pass. Runs under the GIL.
class PythonPass final : public detail::Pass, public MeasuresItself {
 public:
  explicit PythonPass(py::object body) : body_(std::move(body)) {}

  void run(EdgeStream& stream, std::string_view purpose) {
    // A party waits for its peer in here, which may be another thread.
    const WithoutGil unlocked;
    detail::run_pass(stream, purpose, *this, 0);
  }

  void feed(std::span<const Edge> edges) override { feed_blocks(edges); }
  void feed_updates(std::span<const EdgeUpdate> updates) override { feed_blocks(updates); }
  bool takes_deletions() const override {
    const py::gil_scoped_acquire gil;
    return body_.attr("takes_deletions").cast<bool>();
  }
  void save_state(BitWriter& out) const override {
    const py::gil_scoped_acquire gil;
    const Loan<WriterHandle> loan(out);
    body_.attr("save")(loan.handle());
  }
  void load_state(BitReader& in) override {
    const py::gil_scoped_acquire gil;
    const Loan<ReaderHandle> loan(in);
    body_.attr("load")(loan.handle());
  }
  std::uint64_t unmetered_bytes() const override {
    const py::gil_scoped_acquire gil;
    return body_.attr("unmetered_bytes")().cast<std::uint64_t>();
  }

 private:
  /// Each item becomes two or three 32-bit integers.
  template <class Item>
  void feed_blocks(std::span<const Item> items) {
    constexpr std::size_t kItemsPerCall = 1 << 15;
    const py::gil_scoped_acquire gil;
    for (std::size_t first = 0; first < items.size(); first += kItemsPerCall) {
      const auto block = items.subspan(first, std::min(kItemsPerCall, items.size() - first));
      body_.attr("feed")(py::bytes(reinterpret_cast<const char*>(block.data()), block.size_bytes()),
                         sizeof(Item) / sizeof(Vertex));
    }
  }

  py::object body_;
};

struct StreamHandle : Lent<const StreamTask> {
  Vertex n() const { return get().stream.vertex_count(); }
  Notes notes() const { return get().note; }

  /// Python's arrays may outlive the run, and are then no longer counted.
  void change_charge(std::int64_t bytes) const {
    SpaceMeter* meter = target == nullptr ? nullptr : target->stream.memory().meter();
    if (meter == nullptr) return;
    if (bytes < 0) return meter->refund(static_cast<std::size_t>(-bytes));
    meter->charge(static_cast<std::size_t>(bytes));
  }
};

template <class Convert>
auto stream_in_python(const SharedObject& start, const StreamTask& task, Convert convert) {
  return in_python("the streaming algorithm", [&] {
    const Loan<StreamHandle> loan(task);
    return convert((*start)(loan.handle()));
  });
}

}  // namespace

Answer stream_for_cut(const SharedObject& start, const StreamTask& task) {
  return stream_in_python(start, task, [&](const py::object& returned) {
    return cut_answer_from(returned, task.stream.vertex_count());
  });
}

NumericAnswer stream_for_number(const SharedObject& start, const StreamTask& task) {
  return stream_in_python(start, task, numeric_answer_from);
}

void bind_stream(py::module_& module) {
  py::class_<StreamHandle, std::shared_ptr<StreamHandle>> type(module, "Stream");
  bind_note<StreamHandle>(type);
  type.def("facts",
           [](const StreamHandle& own) {
             const StreamTask& task = own.get();
             return py::make_tuple(own.n(), task.seed, task.error, task.is_simple,
                                   task.stream.has_deletions(), query_tuple(task.query));
           })
      .def("change_charge", &StreamHandle::change_charge)
      .def("run_pass",
           [](const StreamHandle& own, const std::string& purpose, const py::object& body) {
             PythonPass(body).run(own.get().stream, purpose);
           })
      .def("solve", [](const StreamHandle& own, py::handle edges) {
        const std::vector<Edge> list = edges_from(edges, own.n());
        const Graph graph(own.n(), list, own.get().stream.memory());
        return separation_tuple(solve(graph, own.get().query));
      });
}

}  // namespace menger::python
