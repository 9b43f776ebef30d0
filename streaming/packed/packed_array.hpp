#pragma once

#include "core/vertex_set.hpp"

namespace menger {

/// Numbers from 0 to `largest`, each in just the bits that `largest` needs. They start as 0.
class PackedArray {
 public:
  class Reference {
   public:
    Reference(PackedArray& array, std::size_t index) : array_(array), index_(index) {}
    Reference(const Reference&) = delete;
    operator Vertex() const { return array_.get(index_); }
    Reference& operator=(Vertex value) {
      array_.set(index_, value);
      return *this;
    }
    Reference& operator=(const Reference& other) { return *this = Vertex{other}; }
    ~Reference() = default;

   private:
    PackedArray& array_;
    std::size_t index_;
  };

  static unsigned width_for(std::uint64_t largest) {
    return static_cast<unsigned>(std::bit_width(largest | 1));
  }

  // The spare word lets every access touch two words, without a branch.
  PackedArray(std::size_t size, std::uint64_t largest, Memory memory)
      : width_(width_for(largest)),
        mask_((Word{1} << width_) - 1),
        words_(words_for(size * width_) + 1, 0, memory) {}

  Vertex operator[](std::size_t index) const { return get(index); }
  Reference operator[](std::size_t index) { return {*this, index}; }

  /// Modulo a power of two above `largest`, so a sum that ends in range may leave it on the way.
  void add(std::size_t index, int change) {
    set(index, static_cast<Vertex>((get(index) + static_cast<Vertex>(change)) & mask_));
  }

  Memory memory() const { return words_.get_allocator(); }
  Vec<Word>& words() { return words_; }

 private:
  [[gnu::always_inline]] Vertex get(std::size_t index) const {
    const std::size_t bit = index * width_;
    const Word low = words_[bit / 64] >> bit % 64;
    const Word high = words_[bit / 64 + 1] << 1 << (63 - bit % 64);
    return static_cast<Vertex>((low | high) & mask_);
  }
  [[gnu::always_inline]] void set(std::size_t index, Vertex value) {
    const std::size_t bit = index * width_;
    const Word change = get(index) ^ value;
    words_[bit / 64] ^= change << bit % 64;
    words_[bit / 64 + 1] ^= change >> 1 >> (63 - bit % 64);
  }

  unsigned width_;
  Word mask_;
  Vec<Word> words_;
};

/// A set of vertices that can be listed and emptied in the time of its size.
class ListedSet {
 public:
  ListedSet(Vertex n, Memory memory) : ListedSet(n, n, memory) {}
  /// For at most `capacity` members at a time.
  ListedSet(Vertex n, Vertex capacity, Memory memory)
      : set_(n, memory), list_(capacity, n - 1, memory) {}

  Vertex size() const { return size_; }
  /// In the order of insertion.
  Vertex operator[](Vertex index) const { return list_[index]; }
  const VertexSet& set() const { return set_; }

  /// False if it was there already.
  bool insert(Vertex v) {
    if (set_.contains(v)) return false;
    set_.insert(v);
    list_[size_++] = v;
    return true;
  }
  template <class Test>
  void keep_if(Test test) {
    Vertex kept = 0;
    for (Vertex i = 0; i < size_; ++i) {
      const Vertex v = list_[i];
      if (test(v)) {
        list_[kept++] = v;
      } else {
        set_.erase(v);
      }
    }
    size_ = kept;
  }
  void clear() {
    keep_if([](Vertex) { return false; });
  }

 private:
  VertexSet set_;
  PackedArray list_;
  Vertex size_ = 0;
};

}  // namespace menger
