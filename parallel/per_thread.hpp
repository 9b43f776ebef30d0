#pragma once

#include <memory>
#include <vector>

#include "parallel/adjacency.hpp"

namespace menger::parallel {

/// Working space on one graph for each thread, made when that thread first asks for it.
template <class Space>
class PerThread {
 public:
  PerThread(const Adjacency& adjacency, unsigned threads)
      : adjacency_(adjacency), spaces_(threads) {}

  Space& operator[](unsigned thread) {
    if (!spaces_[thread]) spaces_[thread] = std::make_unique<Space>(adjacency_);
    return *spaces_[thread];
  }

 private:
  const Adjacency& adjacency_;
  std::vector<std::unique_ptr<Space>> spaces_;
};

}  // namespace menger::parallel
