#include "protocols/exchanges/questions.hpp"

#include <algorithm>
#include <array>

namespace menger {
namespace {

constexpr auto kBasicQuestions = static_cast<std::uint64_t>(Question::finish) + 1;
constexpr auto kRareQuestions = static_cast<std::uint64_t>(Question::top_up);

/// A run of a few hundred bits asks only these, so they get two bits. The fourth value escapes.
constexpr std::array kFrequentQuestions{Question::top_up, Question::weak_sides, Question::finish};

}  // namespace

void put_question(BitWriter& out, Question question, Vocabulary vocabulary) {
  const auto number = static_cast<std::uint64_t>(question);
  if (vocabulary == Vocabulary::basic) return out.put_below(number, kBasicQuestions);
  const auto place = static_cast<std::size_t>(std::ranges::find(kFrequentQuestions, question) -
                                              kFrequentQuestions.begin());
  out.put_below(place, kFrequentQuestions.size() + 1);
  if (place == kFrequentQuestions.size()) out.put_below(number, kRareQuestions);
}

Question get_question(BitReader& in, Vocabulary vocabulary) {
  if (vocabulary == Vocabulary::basic) return static_cast<Question>(in.get_below(kBasicQuestions));
  const std::uint64_t place = in.get_below(kFrequentQuestions.size() + 1);
  if (place < kFrequentQuestions.size()) return kFrequentQuestions[place];
  return static_cast<Question>(in.get_below(kRareQuestions));
}

}  // namespace menger
