#include "formats/tables/column_names.hpp"

namespace menger {
namespace {

/// Fewer would miss ends that a wide header names late; more are slow on a matrix's row of names.
constexpr std::size_t kMostNamedColumns = 64;

/// Pairs of words for the two ends. These are known even when run together with "node" or "id", and
/// in mixed pairs.
constexpr std::string_view kCommonMarks =
    "source/target from/to src/dst origin/destination start/end tail/head src/dest src/tgt 1/2 a/b";

constexpr std::string_view kOtherMarks =
    "source/destination source/dest source/sink origin/dest orig/dest init/term sender/receiver "
    "sender/recipient caller/callee citing/cited follower/followee follower/followed parent/child "
    "bait/prey regulator/target tf/target subject/object ego/alter von/nach origen/destino 0/1 i/j "
    "u/v f/t";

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
    "giver manager movie neighbor neighbors neighbour neighbours paper partner product receiver "
    "second sender source student taker target ";

constexpr std::string_view kRowIdNames =
    " arc branch edge eid fid id idx index interaction key line link n name no nr num number "
    "objectid row rownames uid unnamed0 uuid x ";

bool is_among(std::string_view word, std::string_view spaced_words) {
  return contains(spaced_words, " " + std::string(word) + " ");
}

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
  if (key.size() < 2 && key.size() == full_length) return std::nullopt;
  for (std::string_view rest = kCommonMarks; !rest.empty();) {
    const std::string_view marks = next_word(rest);
    if (key == marks.substr(0, marks.find('/'))) return 0;
    if (key == marks.substr(marks.find('/') + 1)) return 1;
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

/// Such as "from_id" and "to", or "fromnode" and "tonode".
void add_mixed_pair(std::span<const std::string> names, std::vector<NamedEnds>& found) {
  const std::optional<std::size_t> first = place_in(names, std::size_t{0}, end_named_by);
  const std::optional<std::size_t> second = place_in(names, std::size_t{1}, end_named_by);
  if (!first || !second) return;
  const ColumnPair columns{*first, *second};
  const auto rules_it_out = [&](const NamedEnds& known) {
    return known.columns == columns || known.sureness == Sureness::likely;
  };
  if (std::ranges::none_of(found, rules_it_out)) found.push_back({columns, Sureness::plain});
}

}  // namespace

std::string letters_and_digits(std::string_view name) {
  std::string key = lower_case(name);
  std::erase_if(key, [](char c) { return !is_digit(c) && !is_small_letter(c); });
  return key;
}

std::vector<NamedEnds> named_ends(const TableRow& row) {
  const auto names = first_few(row.fields, kMostNamedColumns);
  std::vector<std::vector<std::string>> words(names.size());
  std::ranges::transform(names, words.begin(), words_in_name);
  const std::string all_marks = std::string(kCommonMarks) + " " + std::string(kOtherMarks);
  const std::vector<std::string_view> pairs = words_of(all_marks);
  std::vector<NamedEnds> found;
  for (std::size_t column = 0; column < words.size(); ++column) {
    for (const std::string& mark : words[column]) {
      const auto column_with = [&](std::string_view other_mark) {
        std::vector<std::string> other = words[column];
        other[static_cast<std::size_t>(&mark - words[column].data())] = other_mark;
        return place_in(words, other);
      };
      for (const std::string_view pair : pairs) {
        if (pair.substr(0, pair.find('/')) != mark) continue;
        const std::optional<std::size_t> other = column_with(pair.substr(mark.size() + 1));
        std::optional<Sureness> sureness = sureness_of(mark, words[column]);
        if (!other || !sureness) continue;
        if (sureness == Sureness::likely && end_named_by(names[column])) sureness = Sureness::plain;
        // E1, E2, E3 and A, B, C are series, and not pairs.
        const std::string third(1, static_cast<char>(pair[mark.size() + 1] + 1));
        const bool is_series = column_with(third) || (mark == "1" && column_with("0"));
        if (sureness != Sureness::possible || !is_series)
          found.push_back({{column, *other}, *sureness});
      }
    }
  }
  add_mixed_pair(names, found);
  if (found.empty()) return found;
  const Sureness best = std::ranges::min(found, {}, &NamedEnds::sureness).sureness;
  std::erase_if(found, [&](const NamedEnds& ends) { return ends.sureness != best; });
  return found;
}

bool names_row_ids(std::string_view name) {
  const std::string key = letters_and_digits(name);
  if (name.empty() || name == "#" || is_among(key, kRowIdNames)) return true;
  const std::vector<std::string> words = words_in_name(name);
  return words.size() > 1 && is_among(words.back(), " id name no nr num number ") &&
         is_among(words[words.size() - 2], kRowIdNames);
}

bool names_a_measure(std::string_view name) {
  return names_a_weight(name) ||
         (name.size() > 1 && is_among(letters_and_digits(name), kMeasureWords));
}

bool names_a_time(std::string_view name) {
  return is_among(letters_and_digits(name), " date datetime day time timestamp timestep ts year ");
}

bool names_a_weight(std::string_view name) {
  return is_among(letters_and_digits(name),
                  " capacity count flow frequency strength value w weight weights ");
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
