#include "tools/sweep/figure.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <cstring>

#include "core/text.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

/// Okabe and Ito's palette, which colour-blind readers can tell apart.
constexpr std::array<std::string_view, 8> kColours{"#0072B2", "#D55E00", "#009E73", "#CC79A7",
                                                   "#E69F00", "#56B4E9", "#000000", "#999999"};
/// Circle, square, triangle, diamond, inverted triangle, cross and pentagon, each with its size.
/// Their number shares no factor with the colours', so 56 series all differ.
constexpr std::array<std::pair<int, double>, 7> kMarks{
    {{6, 0.8}, {4, 1.1}, {8, 1.15}, {12, 1.35}, {10, 1.15}, {2, 0.9}, {14, 1.25}}};
constexpr std::array<std::string_view, 6> kDashes{"(16,10)", "(6,8)",      "(12,18)",
                                                  "(4,10)",  "(18,8,4,8)", "(8,14)"};

// In pixels of an SVG.
constexpr double kLeastWidth = 860;
constexpr double kLetterWidth = 10;
constexpr double kSampleWidth = 80;
constexpr double kLegendRowHeight = 21;

std::string tex_for(char c) {
  constexpr std::array<std::pair<char, std::string_view>, 6> kNamed{{{'\\', "backslash"},
                                                                     {'^', "asciicircum"},
                                                                     {'~', "asciitilde"},
                                                                     {'<', "less"},
                                                                     {'>', "greater"},
                                                                     {'|', "bar"}}};
  for (const auto& [special, name] : kNamed) {
    if (c == special) return fmt::format("\\text{}{{}}", name);
  }
  return std::string(std::string_view("{}$&#%_").find(c) == std::string_view::npos ? "" : "\\") + c;
}

std::string terminal(PictureFormat format, double width, double height) {
  constexpr double kPngScale = 1.28;
  constexpr double kPixelsAnInch = kLeastWidth / 7;
  if (format == PictureFormat::png) {
    return fmt::format("pngcairo size {:.0f},{:.0f} font 'sans-serif,13'", width * kPngScale,
                       height * kPngScale);
  }
  if (format == PictureFormat::pdf) {
    return fmt::format("pdfcairo size {:.2f}in,{:.2f}in font 'sans-serif,12'",
                       width / kPixelsAnInch, height / kPixelsAnInch);
  }
  if (format == PictureFormat::tikz) {
    // As wide as a page's text.
    constexpr double kPixelsACentimetre = kLeastWidth / 15;
    return fmt::format("tikz size {:.2f}cm,{:.2f}cm font ',8'", width / kPixelsACentimetre,
                       height / kPixelsACentimetre);
  }
  return fmt::format("svg size {:.0f},{:.0f} background rgb 'white' font 'sans-serif,14'", width,
                     height);
}

}  // namespace

PictureFormat picture_format(const std::string& path) {
  const std::string name = lower_case(path);
  if (name.ends_with(".svg")) return PictureFormat::svg;
  if (name.ends_with(".png")) return PictureFormat::png;
  if (name.ends_with(".pdf")) return PictureFormat::pdf;
  if (name.ends_with(".tex") || name.ends_with(".tikz")) return PictureFormat::tikz;
  throw InputError("--output must end in .svg, .png, .pdf, .tex or .tikz, not " +
                   quoted_text(path));
}

// Inside single quotes gnuplot expands nothing, not even backquotes. It misreads a doubled quote
// at a string's start, so apostrophes become typographic ones.
std::string Figure::literal(std::string_view text) const {
  std::string quoted = "'";
  const std::string plain = printable(text);
  const bool is_tex = picture_.format == PictureFormat::tikz;
  for (std::size_t i = 0; i < plain.size(); ++i) {
    const char c = plain[i];
    // The exponent of "n^1.5".
    const std::size_t digits = is_tex && c == '^' ? std::strspn(&plain[i + 1], "-.0123456789") : 0;
    if (c == '\'') {
      quoted += "’";
    } else if (digits > 0) {
      quoted += fmt::format("\\textsuperscript{{{}}}", plain.substr(i + 1, digits));
      i += digits;
    } else {
      quoted += is_tex ? tex_for(c) : std::string(1, c);
    }
  }
  return quoted + "'";
}

std::string_view series_colour(std::size_t series) { return kColours[series % kColours.size()]; }

std::string series_style(std::size_t series) {
  const auto [mark, size] = kMarks[series % kMarks.size()];
  return fmt::format("lc rgb '{}' lw 2 dt {} pt {} ps {}", series_colour(series),
                     series == 0 ? "solid" : kDashes[(series - 1) % kDashes.size()], mark, size);
}

std::string Figure::add_data(const std::string& rows) {
  std::string name = fmt::format("$data{}", blocks_++);
  commands_ += fmt::format("{} << END\n{}END\n", name, rows);
  return name;
}

void Figure::add_plot(const std::string& plot, const std::string& label) {
  plots_.push_back(plot + (label.empty() ? " notitle" : " title " + literal(label)));
  if (!label.empty()) ++entries_;
  longest_label_ = std::max(longest_label_, printable(label).size());
}

void Figure::set(std::string_view setting) { commands_ += fmt::format("set {}\n", setting); }

std::string Figure::script(double height) const {
  const Picture& picture = picture_;
  const double entry_width = kSampleWidth + kLetterWidth * static_cast<double>(longest_label_);
  const double title_width = kLetterWidth * static_cast<double>(printable(picture.title).size());
  const double width = std::max({kLeastWidth, entry_width, title_width});
  const double rows = std::ceil(static_cast<double>(entries_) / std::floor(width / entry_width));
  const double legend_height = (rows + 1) * kLegendRowHeight;
  const double whole_height = height + legend_height;
  // The axes get a part of the canvas of their own, so no legend can cover or squeeze them.
  const double border = legend_height / whole_height;
  return fmt::format(
      "set encoding utf8\nset terminal {}\nset termoption noenhanced\nset title {}\n"
      "set origin 0,{}\nset size 1,{}\n"
      "set key at screen 0.5,{} center top vertical maxrows {} Left reverse samplen 5\n"
      "set grid lc rgb '#dddddd' lt 1\nset border 3\nset tics nomirror\n{}plot {}\n",
      terminal(picture.format, width, whole_height), literal(picture.title), border, 1 - border,
      border - kLegendRowHeight / 2 / whole_height, std::max(rows, 1.0), commands_,
      fmt::join(plots_, ", \\\n  "));
}

}  // namespace menger
