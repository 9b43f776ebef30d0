// Python functions as methods of each model. `start` takes the model's handle, and is one of
// menger.methods' runners: it returns a result and its error bound.
#pragma once

#include "menger/congest/task.hpp"
#include "python/native/methods/bridge.hpp"

namespace menger::python {

Answer play_for_cut(const SharedObject& start, const Party& party);
NumericAnswer play_for_number(const SharedObject& start, const Party& party);

Answer stream_for_cut(const SharedObject& start, const StreamTask& task);
NumericAnswer stream_for_number(const SharedObject& start, const StreamTask& task);

/// Here `start` returns a coroutine, and must outlive the task.
congest::Task<> drive_for_cut(congest::Node& node, const SharedObject& start);
congest::Task<NumericAnswer> drive_for_number(congest::Node& node, const SharedObject& start);

}  // namespace menger::python
