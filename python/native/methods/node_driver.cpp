// Runs a Python coroutine as a node's program. Whatever it awaits arrives here as a request: a port
// to receive from, or a tuple that starts with an Await.
#include <fmt/format.h>

#include <variant>

#include "python/native/methods/models.hpp"
#include "python/native/methods/node.hpp"

namespace menger::python {
namespace {

using congest::Task;

/// In the order of menger.nodes._Await.
enum class Await : std::uint8_t {
  receive,
  wait,
  sleep,
  phase,
  build_tree,
  convergecast,
  combine,
  broadcast,
  barrier,
  upcast,
  downcast
};

struct AwaitRequest {
  Await what = Await::receive;
  /// A port, a time, or the most items.
  std::uint64_t number = 0;
  std::shared_ptr<congest::Tree> tree = nullptr;
  congest::Numbers values = {};
  std::vector<congest::Field> fields = {};
  /// The awaiting frame keeps it alive.
  congest::OpenPhase* phase = nullptr;
};

using AwaitReply = std::variant<std::monostate, congest::Numbers, congest::Tree, congest::Mail,
                                std::exception_ptr>;

AwaitRequest await_request_from(const py::object& yielded) {
  if (PyLong_Check(yielded.ptr())) return {Await::receive, yielded.cast<std::uint64_t>()};
  if (!PyTuple_Check(yielded.ptr()))
    throw InputError("a node can await only its own calls, and nothing from asyncio");
  const auto parts = py::reinterpret_borrow<py::tuple>(yielded);
  AwaitRequest request{static_cast<Await>(parts[0].cast<int>()), parts[1].cast<std::uint64_t>()};
  if (request.what == Await::phase) {
    request.phase = &parts[2].cast<const PhaseHandle&>().get();
    request.values = {parts[3].cast<std::uint64_t>()};
  } else if (request.what > Await::build_tree) {
    request.tree = parts[2].cast<std::shared_ptr<congest::Tree>>();
    request.values = parts[3].cast<congest::Numbers>();
    for (const auto& [bits, fold] : parts[4].cast<std::vector<std::pair<unsigned, int>>>())
      request.fields.push_back({bits, static_cast<congest::Fold>(fold)});
  }
  return request;
}

Task<congest::Numbers> run_tree_part(congest::Node& node, const AwaitRequest& request) {
  const congest::Tree& tree = *request.tree;
  if (request.what == Await::convergecast)
    co_return co_await convergecast(node, tree, request.values, request.fields);
  if (request.what == Await::combine)
    co_return co_await combine(node, tree, request.values, request.fields);
  congest::Numbers result;
  if (request.what == Await::barrier) {
    co_await barrier(node, tree);
    co_return result;
  }
  const unsigned bits = request.fields.at(0).bits;
  if (request.what == Await::upcast) co_return co_await upcast(node, tree, request.values, bits);
  if (request.what == Await::downcast)
    co_return co_await downcast(node, tree, request.values, bits, request.number);
  const std::uint64_t value = co_await broadcast(node, tree, request.values.at(0), bits);
  result.push_back(value);
  co_return result;
}

/// One node's coroutine.
class NodeCoroutine {
 public:
  NodeCoroutine(congest::Node& node, const SharedObject& start) : node_(node), start_(start) {}
  NodeCoroutine(const NodeCoroutine&) = delete;
  NodeCoroutine& operator=(const NodeCoroutine&) = delete;
  // NOLINTNEXTLINE(bugprone-exception-escape): taking the GIL throws only if pybind11 cannot start.
  ~NodeCoroutine() {
    const py::gil_scoped_acquire gil;
    lease_->target = nullptr;
    coroutine_ = returned_ = py::object();
    for (MailHandle* mail : lease_->mail) mail->drop();
  }

  /// Runs it up to its next request, or to its end.
  std::optional<AwaitRequest> resume(AwaitReply& reply) {
    const py::gil_scoped_acquire gil;
    lease_->target = &node_;
    try {
      const py::object yielded = step(reply);
      std::optional<AwaitRequest> request;
      if (!returned_) request = await_request_from(yielded);
      lease_->target = nullptr;
      return request;
    } catch (const py::error_already_set& error) {
      throw_from_python(error, who());
    }
  }

  template <class Convert>
  auto result(Convert convert) const {
    return in_python(who(), [&] { return convert(returned_); });
  }

 private:
  std::string who() const { return fmt::format("node {}", node_.id()); }

  py::object step(AwaitReply& reply) {
    if (!coroutine_) coroutine_ = (*start_)(lease_);
    const py::object sent = object_of(reply);
    PyObject* next = nullptr;
    const PySendResult outcome = PyIter_Send(coroutine_.ptr(), sent.ptr(), &next);
    if (outcome == PYGEN_ERROR) throw py::error_already_set();
    auto yielded = py::reinterpret_steal<py::object>(next);
    if (outcome == PYGEN_RETURN) returned_ = yielded;
    return yielded;
  }

  py::object object_of(AwaitReply& reply) const {
    if (auto* mail = std::get_if<congest::Mail>(&reply))
      return mail_object(lease_, std::move(*mail));
    if (const auto* numbers = std::get_if<congest::Numbers>(&reply)) return py::cast(*numbers);
    if (auto* tree = std::get_if<congest::Tree>(&reply))
      return py::cast(std::make_shared<congest::Tree>(std::move(*tree)));
    if (const auto* failure = std::get_if<std::exception_ptr>(&reply)) {
      try {
        std::rethrow_exception(*failure);
      } catch (const Error& error) {
        return python_exception(error);
      }
    }
    return py::none();
  }

  congest::Node& node_;
  const SharedObject& start_;
  std::shared_ptr<NodeLease> lease_ = std::make_shared<NodeLease>();
  py::object coroutine_;
  py::object returned_;
};

Task<> serve_requests(congest::Node& node, NodeCoroutine& program) {
  AwaitReply reply;
  while (true) {
    const std::optional<AwaitRequest> next = program.resume(reply);
    if (!next) co_return;
    const AwaitRequest& request = *next;
    reply.emplace<std::monostate>();
    try {
      if (request.what == Await::receive) {
        const congest::Node::Receipt receipt =
            request.number == congest::kNoPort
                ? node.receive()
                : node.receive(static_cast<congest::Port>(request.number));
        congest::Mail mail = co_await receipt;
        reply.emplace<congest::Mail>(std::move(mail));
      } else if (request.what == Await::wait) {
        co_await node.wait(request.number);
      } else if (request.what == Await::sleep) {
        co_await node.sleep_until(request.number);
      } else if (request.what == Await::phase) {
        co_await request.phase->wait(request.values[0] != 0, request.number);
      } else if (request.what == Await::build_tree) {
        congest::Tree tree = co_await build_tree(node);
        reply.emplace<congest::Tree>(std::move(tree));
      } else {
        congest::Numbers numbers = co_await run_tree_part(node, request);
        reply.emplace<congest::Numbers>(std::move(numbers));
      }
    } catch (const Error&) {
      // Python raises it at the `await`, so the traceback shows the line.
      reply.emplace<std::exception_ptr>(std::current_exception());
    }
  }
}

void set_cut_output(const py::object& returned, congest::Output& output) {
  using Share = std::optional<std::pair<Vertex, bool>>;
  const auto [share, bound] = returned.cast<std::pair<Share, double>>();
  output.error_bound = bound;
  if (!share) return;
  output.cut_size = share->first;
  output.is_in_cut = share->second;
}

}  // namespace

Task<> drive_for_cut(congest::Node& node, const SharedObject& start) {
  using congest::Goal;
  const Goal goal = node.question().goal;
  if (goal != Goal::global_cut && goal != Goal::sink_cut && goal != Goal::st_cut)
    throw InputError("a node program without a problem of its own finds minimum cuts only");
  NodeCoroutine program(node, start);
  co_await serve_requests(node, program);
  program.result([&](const py::object& returned) { set_cut_output(returned, node.output()); });
}

Task<NumericAnswer> drive_for_number(congest::Node& node, const SharedObject& start) {
  NodeCoroutine program(node, start);
  co_await serve_requests(node, program);
  co_return program.result(numeric_answer_from);
}

}  // namespace menger::python
