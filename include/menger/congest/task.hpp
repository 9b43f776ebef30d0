// A procedure that a node runs over several rounds: a coroutine, which starts when it is awaited.
#pragma once

#include <coroutine>
#include <exception>
#include <optional>
#include <type_traits>
#include <utility>

#include "menger/congest/arena.hpp"

namespace menger::congest {

class Node;
template <class Result = void>
class Task;

namespace detail {

/// Calls and returns pass through this loop, so the stack stays flat even without tail calls.
struct Trampoline {
  std::coroutine_handle<> next;

  void run() {
    while (next) std::exchange(next, nullptr).resume();
  }
};

/// Takes any argument of a coroutine. GCC mistakes a template `operator new` for a mismatch.
struct Ignored {
  Ignored() = default;
  template <class T>
  Ignored(const T& /*argument*/) {}
};

struct PromiseBase {
  /// A procedure whose first parameter is the node has its frame in the node's arena.
  static void* operator new (std::size_t bytes, Node& node, Ignored = {}, Ignored = {},
                             Ignored = {}, Ignored = {}, Ignored = {}, Ignored = {});
  static void* operator new(std::size_t bytes);
  static void operator delete(void* frame);

  Trampoline* trampoline = nullptr;
  std::coroutine_handle<> caller;
  std::exception_ptr failure;

  std::suspend_always initial_suspend() const noexcept { return {}; }
  std::suspend_always final_suspend() const noexcept {
    trampoline->next = caller;
    return {};
  }
  void unhandled_exception() { failure = std::current_exception(); }
};

template <class Result>
struct Promise : PromiseBase {
  std::optional<Result> result;

  Task<Result> get_return_object();
  void return_value(Result value) { result.emplace(std::move(value)); }
};

template <>
struct Promise<void> : PromiseBase {
  Task<void> get_return_object();
  void return_void() const {}
};

}  // namespace detail

template <class Result>
class [[nodiscard]] Task {
 public:
  using promise_type = detail::Promise<Result>;

  Task() = default;
  explicit Task(promise_type& promise)
      : frame_(std::coroutine_handle<promise_type>::from_promise(promise)) {}
  Task(Task&& other) noexcept : frame_(std::exchange(other.frame_, nullptr)) {}
  Task& operator=(Task&& other) noexcept {
    std::swap(frame_, other.frame_);
    return *this;
  }
  ~Task() {
    if (frame_) frame_.destroy();
  }

  /// For a simulator: makes this the next thing that `trampoline` runs.
  void start(detail::Trampoline& trampoline) {
    frame_.promise().trampoline = &trampoline;
    trampoline.next = frame_;
  }

  bool await_ready() const { return false; }
  template <class Caller>
  void await_suspend(std::coroutine_handle<Caller> caller) {
    frame_.promise().caller = caller;
    start(*caller.promise().trampoline);
  }
  Result await_resume() {
    promise_type& promise = frame_.promise();
    if (promise.failure) std::rethrow_exception(promise.failure);
    if constexpr (!std::is_void_v<Result>) return std::move(promise.result.value());
  }

 private:
  std::coroutine_handle<promise_type> frame_;
};

template <class Result>
Task<Result> detail::Promise<Result>::get_return_object() {
  return Task<Result>(*this);
}
inline Task<void> detail::Promise<void>::get_return_object() { return Task<void>(*this); }

}  // namespace menger::congest
