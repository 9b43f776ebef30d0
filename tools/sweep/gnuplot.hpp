// Gnuplot scripts for the three kinds of plot. A user's text only ever appears as a quoted string,
// and never where gnuplot would take it for a format.
#pragma once

#include "tools/sweep/series.hpp"

namespace menger {

enum class PictureFormat { svg, png, pdf, tikz };

/// By the ending of `path`. Throws InputError for any other.
PictureFormat picture_format(const std::string& path);

struct Picture {
  PictureFormat format;
  std::string title;
  /// What is plotted, or for phases what they count.
  std::string column;
  /// On the horizontal axis of a scaling plot.
  std::string x = "vertices";
};

/// "n" for vertices, as it stands in "n^1.5".
std::string symbol_for_column(std::string_view column);

/// The plotted points as CSV: a row for each series and place.
std::string points_csv(const Picture& picture, const std::vector<Series>& all);

std::string scaling_script(const Picture& picture, const std::vector<Series>& all);
std::string phases_script(const Picture& picture, const std::vector<Series>& all);
std::string space_script(const Picture& picture, const std::vector<Series>& all);

}  // namespace menger
