#include "formats/decimal.hpp"

#include <algorithm>

#include "core/text.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

constexpr int kMostDecimalDigits = 19;
/// A double's range, and a little more.
constexpr std::uint64_t kLargestExponent = 400;

std::optional<std::int32_t> exponent_of(std::string_view text) {
  if (text.empty()) return 0;
  if (std::string_view("eEdD").find(text[0]) == std::string_view::npos) return std::nullopt;
  text.remove_prefix(1);
  const bool is_negative = text.starts_with('-');
  if (is_negative || text.starts_with('+')) text.remove_prefix(1);
  const std::optional<std::uint64_t> size = to_whole(text);
  if (!size || *size > kLargestExponent) return std::nullopt;
  return static_cast<std::int32_t>(*size) * (is_negative ? -1 : 1);
}

/// digits * 10^shift to the nearest whole number, but at least 1; over the limit if it is.
std::uint64_t shifted_digits(std::uint64_t digits, int shift) {
  for (; shift > 0; --shift) {
    if (digits > kMaxTotalWeight / 10) return kMaxTotalWeight + 1;
    digits *= 10;
  }
  if (shift == 0 || digits == 0) return std::min(digits, kMaxTotalWeight + 1);
  for (; shift < -1 && digits > 0; ++shift) digits /= 10;
  return std::max<std::uint64_t>(1, digits / 10 + (digits % 10 >= 5 ? 1 : 0));
}

bool scale_within_limit(std::span<const Decimal> weights, ScaledWeights& scaled) {
  std::uint64_t total = 0;
  scaled.weights.clear();
  for (const Decimal& weight : weights) {
    scaled.weights.push_back(
        shifted_digits(weight.digits, weight.exponent + static_cast<int>(scaled.decimals)));
    total += scaled.weights.back();
    if (total > kMaxTotalWeight) return false;
  }
  return true;
}

}  // namespace

std::optional<Decimal> to_decimal(std::string_view text) {
  constexpr std::size_t kLongestNumber = 1000;
  if (text.size() > kLongestNumber) return std::nullopt;
  const bool is_negative = text.starts_with('-');
  if (is_negative || text.starts_with('+')) text.remove_prefix(1);
  Decimal number{0, 0, false};
  int kept = 0;
  bool has_point = false;
  bool has_digit = false;
  for (; !text.empty(); text.remove_prefix(1)) {
    const char c = text[0];
    if ((c == '.' || c == ',') && !std::exchange(has_point, true)) continue;
    if (!is_digit(c)) break;
    has_digit = true;
    if (has_point) --number.exponent;
    if (kept == kMostDecimalDigits) {
      ++number.exponent;
      number.is_rounded = number.is_rounded || c != '0';
      continue;
    }
    number.digits = 10 * number.digits + static_cast<std::uint64_t>(c - '0');
    if (number.digits > 0) ++kept;
  }
  const std::optional<std::int32_t> exponent = exponent_of(text);
  if (!has_digit || !exponent || (is_negative && number.digits > 0)) return std::nullopt;
  if (number.digits == 0) return Decimal{0, 0, false};
  number.exponent += *exponent;
  for (; number.digits % 10 == 0; number.digits /= 10) ++number.exponent;
  return number;
}

std::optional<std::string> note_on_comma(std::string_view weight) {
  const std::size_t comma = weight.find(',');
  if (comma > 3 || comma + 4 != weight.size() || weight[0] == '0') return std::nullopt;
  return "read the comma in the weight " + quoted_text(weight) + " as a decimal mark";
}

ScaledWeights on_common_scale(std::span<const Decimal> weights) {
  ScaledWeights scaled;
  scaled.weights.reserve(weights.size());
  for (const Decimal& weight : weights) {
    scaled.decimals =
        std::max(scaled.decimals, static_cast<unsigned>(std::max(0, -weight.exponent)));
    scaled.is_rounded = scaled.is_rounded || weight.is_rounded;
  }
  for (; !scale_within_limit(weights, scaled); --scaled.decimals) {
    if (scaled.decimals == 0) throw LimitError("the weights add up to more than the limit of 2^62");
    scaled.is_rounded = true;
  }
  return scaled;
}

}  // namespace menger
