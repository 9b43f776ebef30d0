// What all kinds of plot share: the canvas, the styles, and a legend below the axes.
#pragma once

#include "tools/sweep/gnuplot.hpp"

namespace menger {

std::string_view series_colour(std::size_t series);
/// Series that coincide all stay visible: marks are hollow and differ in shape, and each line lets
/// the earlier ones show through its gaps.
std::string series_style(std::size_t series);

class Figure {
 public:
  /// In pixels of an SVG, without the legend.
  static constexpr double kUsualHeight = 520;

  explicit Figure(const Picture& picture) : picture_(picture) {}

  /// A gnuplot string in which nothing is expanded, by gnuplot or by TeX.
  std::string literal(std::string_view text) const;
  /// Returns the name by which a plot can use the rows.
  std::string add_data(const std::string& rows);
  /// With an entry in the legend, unless `label` is empty.
  void add_plot(const std::string& plot, const std::string& label = "");
  void set(std::string_view setting);

  /// The canvas grows to hold the legend.
  std::string script(double height = kUsualHeight) const;

 private:
  const Picture& picture_;
  std::string commands_;
  std::vector<std::string> plots_;
  std::size_t blocks_ = 0;
  std::size_t entries_ = 0;
  std::size_t longest_label_ = 0;
};

}  // namespace menger
