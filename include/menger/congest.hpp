// The CONGEST model: what a node's program sees, and the parts to build one from
// (docs/algorithms/congest.md).
#pragma once

#include "menger/congest/codec.hpp"
#include "menger/congest/node.hpp"
#include "menger/congest/open_phase.hpp"
#include "menger/congest/post.hpp"
#include "menger/congest/tree.hpp"
#include "menger/error.hpp"
