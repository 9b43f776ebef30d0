// A user's problem in a network. Its runs have the goal Goal::number.
#pragma once

#include "congest/methods.hpp"
#include "menger/problem.hpp"

namespace menger::congest {

/// `gather`, and then the problem's node programs. `problem` must outlive the table.
CongestTable congest_table_for(const GraphProblem& problem);

/// The number that the nodes returned. Throws PeerError if they disagree.
NumericAnswer value_of(const Run& run);

}  // namespace menger::congest
