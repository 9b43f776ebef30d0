// Vectors over GF(2).
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>
#include <vector>

namespace menger::congest {

using Label = std::span<std::uint64_t>;
using ConstLabel = std::span<const std::uint64_t>;

inline void add_into(Label sum, ConstLabel term) {
  for (std::size_t i = 0; i < term.size(); ++i) sum[i] ^= term[i];
}

/// In echelon form: no row has the lowest one of an earlier row.
class Basis {
 public:
  /// Only the first `key_words` count as the vector. Any further words are carried along.
  Basis(std::size_t words, std::size_t key_words) : words_(words), key_words_(key_words) {}
  explicit Basis(std::size_t words) : Basis(words, words) {}

  std::size_t rank() const { return pivots_.size(); }
  ConstLabel row(std::size_t i) const { return std::span(rows_).subspan(i * words_, words_); }

  /// Reduces the label in place, and keeps it unless it is in the span already.
  bool add(Label label) {
    for (std::size_t i = 0; i < rank(); ++i) {
      if ((label[pivots_[i] / 64] >> pivots_[i] % 64 & 1) != 0) add_into(label, row(i));
    }
    return adopt(label);
  }

  /// For a label that is reduced already.
  bool adopt(ConstLabel label) {
    for (std::size_t word = 0; word < key_words_; ++word) {
      if (label[word] == 0) continue;
      pivots_.push_back(64 * word + static_cast<std::size_t>(std::countr_zero(label[word])));
      rows_.insert(rows_.end(), label.begin(), label.end());
      return true;
    }
    return false;
  }

 private:
  std::size_t words_;
  std::size_t key_words_;
  std::vector<std::uint64_t> rows_;
  std::vector<std::size_t> pivots_;
};

}  // namespace menger::congest
