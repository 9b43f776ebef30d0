#include "formats/tables/column_names.hpp"

#include <map>

namespace menger {
namespace {

using Sureness = NamedEnds::Sureness;
using Marks = std::array<std::string_view, 2>;

constexpr std::size_t kMostNamedColumns = 64;

/// These are known even when run together with "node" or "id", and in mixed pairs.
constexpr auto kCommonMarks = std::to_array<Marks>({{"source", "target"},
                                                    {"from", "to"},
                                                    {"src", "dst"},
                                                    {"origin", "destination"},
                                                    {"start", "end"},
                                                    {"tail", "head"},
                                                    {"src", "dest"},
                                                    {"src", "tgt"},
                                                    {"1", "2"},
                                                    {"a", "b"}});

constexpr auto kOtherMarks = std::to_array<Marks>({{"source", "destination"},
                                                   {"source", "dest"},
                                                   {"source", "sink"},
                                                   {"origin", "dest"},
                                                   {"orig", "dest"},
                                                   {"init", "term"},
                                                   {"sender", "receiver"},
                                                   {"sender", "recipient"},
                                                   {"caller", "callee"},
                                                   {"citing", "cited"},
                                                   {"follower", "followee"},
                                                   {"follower", "followed"},
                                                   {"parent", "child"},
                                                   {"bait", "prey"},
                                                   {"regulator", "target"},
                                                   {"tf", "target"},
                                                   {"subject", "object"},
                                                   {"ego", "alter"},
                                                   {"von", "nach"},
                                                   {"origen", "destino"},
                                                   {"0", "1"},
                                                   {"i", "j"},
                                                   {"u", "v"},
                                                   {"f", "t"}});

constexpr std::string_view kVertexWords =
    " account actor address airport as asn author bus character city code country gene host id "
    "idx index interactor ip item junction label member name neuron node page participant person "
    "player protein router site station stop symbol team user vertex word ";

constexpr std::string_view kMeasureWords =
    " age at class color colour coord count database date datetime day degree group hour kv lat "
    "latitude length lng lon long longitude month organism port pos position score size taxid time "
    "timestamp type value voltage weight x y year z ";

constexpr std::string_view kOtherHeaderWords =
    " adjacent col column company connection contact employee event film first friend friends "
    "giver "
    "manager movie neighbor neighbors neighbour neighbours paper partner product receiver second "
    "sender source student taker target ";

constexpr std::string_view kRowIdNames =
    " arc branch edge eid fid id idx index interaction key line link n name no nr num number "
    "objectid row rownames uid unnamed0 uuid x ";

bool is_among(std::string_view word, std::string_view spaced_words) {
  return spaced_words.find(" " + std::string(word) + " ") != std::string_view::npos;
}

bool is_capital(char c) { return c >= 'A' && c <= 'Z'; }
bool is_small_letter(char c) { return c >= 'a' && c <= 'z'; }

/// "FromBus_2" as "from", "bus" and "2". MATPOWER's "fbus" is "f" and "bus".
std::vector<std::string> words_in_name(std::string_view name) {
  std::string spaced;
  char before = ' ';
  for (const char c : name) {
    if (is_digit(c) != is_digit(before) || (is_capital(c) && is_small_letter(before)))
      spaced += ' ';
    spaced += is_digit(c) || is_capital(c) || is_small_letter(c) || (c & 0x80) != 0 ? c : ' ';
    before = c;
  }
  spaced = lower_case(spaced);
  if (spaced.size() > 3 && spaced.ends_with("bus")) spaced.insert(spaced.size() - 3, " ");
  const std::vector<std::string_view> words = words_of(spaced);
  return {words.begin(), words.end()};
}

/// Whether a name is one of the common marks, for the first end (0) or the second (1).
std::optional<std::size_t> end_named_by(std::string_view name) {
  std::string key = letters_and_digits(name);
  const std::size_t full_length = key.size();
  for (const std::string_view filler : {"node", "vertex", "name", "id"}) {
    const std::size_t at = key.find(filler);
    if (at != std::string::npos) key.erase(at, filler.size());
  }
  for (const Marks& marks : kCommonMarks) {
    for (std::size_t end = 0; end < 2; ++end) {
      if (key == marks[end] && (key.size() > 1 || key.size() < full_length)) return end;
    }
  }
  return std::nullopt;
}

/// How sure a pair is that differs in `mark` and shares the other words; nothing for a measure.
std::optional<Sureness> sureness_of(std::string_view mark, const std::vector<std::string>& words) {
  bool names_vertices = false;
  for (const std::string& word : words) {
    if (word != mark && is_among(word, kMeasureWords)) return std::nullopt;
    names_vertices = names_vertices || is_among(word, kVertexWords);
  }
  if (mark.size() > 1 && (names_vertices || (words.size() == 1 && mark != "start"))) {
    return Sureness::plain;
  }
  if (names_vertices) return Sureness::likely;
  if (words.size() == 1 && is_digit(mark[0])) return std::nullopt;
  return Sureness::possible;
}

class EndFinder {
 public:
  explicit EndFinder(const TableRow& row) : row_(row) {
    for (std::size_t i = 0; i < std::min(row.fields.size(), kMostNamedColumns); ++i) {
      words_.push_back(words_in_name(row.fields[i]));
      column_of_.emplace(words_.back(), i);
    }
  }

  std::vector<NamedEnds> find() {
    for (std::size_t column = 0; column < words_.size(); ++column) {
      for (std::size_t word = 0; word < words_[column].size(); ++word) {
        for (const Marks& marks : kCommonMarks) add_pair(column, word, marks);
        for (const Marks& marks : kOtherMarks) add_pair(column, word, marks);
      }
    }
    add_mixed_pair();
    if (found_.empty()) return {};
    const Sureness best = std::ranges::min(found_, {}, &NamedEnds::sureness).sureness;
    std::erase_if(found_, [&](const NamedEnds& ends) { return ends.sureness != best; });
    return found_;
  }

 private:
  std::optional<std::size_t> column_with(std::size_t like, std::size_t word,
                                         std::string_view replacement) const {
    std::vector<std::string> words = words_[like];
    words[word] = replacement;
    const auto other = column_of_.find(words);
    return other == column_of_.end() ? std::nullopt : std::optional(other->second);
  }

  void add_pair(std::size_t column, std::size_t word, const Marks& marks) {
    if (words_[column][word] != marks[0]) return;
    const std::optional<std::size_t> other = column_with(column, word, marks[1]);
    std::optional<Sureness> sureness = sureness_of(marks[0], words_[column]);
    if (!other || !sureness) return;
    if (sureness == Sureness::likely && end_named_by(row_.fields[column]))
      sureness = Sureness::plain;
    // E1, E2, E3 and A, B, C are series, and not pairs.
    const std::string third(1, static_cast<char>(marks[1][0] + 1));
    if (sureness == Sureness::possible && column_with(column, word, third)) return;
    found_.push_back({{column, *other}, *sureness});
  }

  /// Such as "from_id" and "to", or "fromnode" and "tonode".
  void add_mixed_pair() {
    std::array<std::optional<std::size_t>, 2> ends;
    for (std::size_t i = 0; i < words_.size(); ++i) {
      const std::optional<std::size_t> end = end_named_by(row_.fields[i]);
      if (end && !ends[*end]) ends[*end] = i;
    }
    const auto [first, second] = ends;
    if (!first || !second) return;
    const ColumnPair columns{*first, *second};
    const auto rules_it_out = [&](const NamedEnds& known) {
      return known.columns == columns || known.sureness == Sureness::likely;
    };
    if (std::ranges::none_of(found_, rules_it_out)) found_.push_back({columns, Sureness::plain});
  }

  const TableRow& row_;
  std::vector<std::vector<std::string>> words_;
  std::map<std::vector<std::string>, std::size_t> column_of_;
  std::vector<NamedEnds> found_;
};

}  // namespace

std::string letters_and_digits(std::string_view name) {
  std::string key = lower_case(name);
  std::erase_if(key, [](char c) { return !is_digit(c) && !is_small_letter(c); });
  return key;
}

std::vector<NamedEnds> named_ends(const TableRow& row) { return EndFinder(row).find(); }

bool names_row_ids(std::string_view name) {
  const std::string key = letters_and_digits(name);
  if (name.empty() || name == "#" || is_among(key, kRowIdNames)) return true;
  const std::vector<std::string> words = words_in_name(name);
  return words.size() > 1 && is_among(words.back(), " id name no nr num number ") &&
         is_among(words[words.size() - 2], kRowIdNames);
}

bool has_header_word(std::string_view name) {
  if (name == "V1" || name == "X1") return true;
  return std::ranges::any_of(words_in_name(name), [](const std::string& word) {
    return word.size() > 2 && (is_among(word, kVertexWords) || is_among(word, kOtherHeaderWords));
  });
}

bool are_column_names(std::string_view first, std::string_view second) {
  // Not "node1" and "node2", which may well be vertices.
  return first.size() > 2 && second.size() > 1 && !is_digit(first.back()) &&
         end_named_by(first) == 0U && end_named_by(second) == 1U;
}

}  // namespace menger
