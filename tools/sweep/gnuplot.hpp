// Gnuplot scripts for the three kinds of plot. A user's text only ever appears as a quoted string,
// and never where gnuplot would take it for a format.
#pragma once

#include "tools/sweep/series.hpp"

namespace menger {

enum class PictureFormat { svg, png, pdf };

/// By the ending of `path`. Throws InputError for any other.
PictureFormat picture_format(const std::string& path);

struct Picture {
  PictureFormat format;
  std::string title;
  /// What is plotted, or for phases what they count.
  std::string column;
};

std::string scaling_script(const Picture& picture, const std::vector<Series>& all);
std::string phases_script(const Picture& picture, const std::vector<Series>& all);
std::string space_script(const Picture& picture, const std::vector<Series>& all);

}  // namespace menger
