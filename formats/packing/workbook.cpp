// xlsx workbooks: zip archives of XML. A sheet becomes the CSV that a spreadsheet would export, row
// for row, so that the table reader takes it and messages give the sheet's row numbers.
#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "core/text.hpp"
#include "formats/fields.hpp"
#include "formats/packing/archive.hpp"
#include "formats/xml.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

/// Excel's own limits.
constexpr std::size_t kMostSheetColumns = 16'384;
constexpr std::size_t kMostSheetRows = 1'048'576;

void parse_member(const Archive& workbook, const std::string& member, XmlHandler& handler) {
  TextInput input(fmt::format("{}/{}", workbook.file().name, printable(member)),
                  Content{workbook.open(member), member}, "");
  parse_xml_with(input, handler);
}

/// Takes the workbook's list of sheets, and its relationships, which give their members.
struct WorkbookIndex final : XmlHandler {
  struct Sheet {
    std::string name;
    std::string id;
    bool is_hidden;
  };

  void open(const XmlElement& element) override {
    if (element.name == "sheet") {
      sheets.push_back({std::string(element["name"]), std::string(element.in_any_namespace("id")),
                        !element["state"].empty() && element["state"] != "visible"});
    } else if (element.name == "Relationship") {
      const std::string target(element["Target"]);
      const std::string member = target.starts_with('/') ? target.substr(1) : "xl/" + target;
      member_of[std::string(element["Id"])] = member;
      if (element["Type"].ends_with("/sharedStrings")) strings_member = member;
    }
  }
  void close(std::string_view /*name*/) override {}

  std::vector<Sheet> sheets;
  std::map<std::string, std::string> member_of;
  std::string strings_member;
};

/// Gathers the text of values and of runs, but not their phonetic readings.
class TextGatherer : public XmlHandler {
 public:
  void open(const XmlElement& element) override {
    is_phonetic_ = is_phonetic_ || element.name == "rPh";
    is_in_text_ = !is_phonetic_ && (element.name == "t" || element.name == "v");
  }
  void close(std::string_view name) override {
    is_phonetic_ = is_phonetic_ && name != "rPh";
    is_in_text_ = false;
  }
  void text(std::string_view piece) override {
    if (is_in_text_) gathered_ += piece;
  }

 protected:
  std::string take_text() { return std::exchange(gathered_, {}); }

 private:
  std::string gathered_;
  bool is_in_text_ = false;
  bool is_phonetic_ = false;
};

struct SharedStrings final : TextGatherer {
  void close(std::string_view name) override {
    TextGatherer::close(name);
    if (name == "si") strings.push_back(take_text());
  }

  std::vector<std::string> strings;
};

class SheetCells final : public TextGatherer {
 public:
  SheetCells(const PackedFile& file, const std::vector<std::string>& strings)
      : file_(file), strings_(strings) {}

  void open(const XmlElement& element) override {
    TextGatherer::open(element);
    if (element.name == "row") {
      const std::uint64_t number = to_whole(element["r"]).value_or(rows_.size() + 1);
      if (number <= rows_.size() || number > kMostSheetRows) fail("a row is out of place");
      rows_.resize(number);
      column_ = 0;
    } else if (element.name == "c") {
      move_to(element["r"]);
      type_ = element["t"];
      take_text();
    }
  }

  void close(std::string_view name) override {
    TextGatherer::close(name);
    if (name != "c") return;
    std::string value = value_of(take_text());
    std::ranges::replace_if(
        value, [](char c) { return c == '\n' || c == '\r'; }, ' ');
    if (trimmed(value).empty()) return;
    Row& row = rows_.back();
    const std::size_t commas = column_ - std::max<std::size_t>(row.width, 1);
    file_.check_size(bytes_ += commas + value.size());
    row.text.append(commas, ',');
    row.text += contains_any(value, ",\"") ? quote_field(value) : value;
    row.width = column_;
    width_ = std::max(width_, column_);
  }

  /// Empty if no cell is filled.
  std::string csv() const {
    std::string lines;
    for (const Row& row : rows_) {
      if (row.width > 0) lines.append(row.text).append(width_ - row.width, ',');
      if (width_ > 0) lines += '\n';
      file_.check_size(lines.size());
    }
    return lines;
  }

 private:
  struct Row {
    std::string text;
    std::size_t width = 0;
  };

  [[noreturn]] void fail(std::string_view cause) const {
    throw InputError(
        fmt::format("{}:{}: the sheet is damaged; {}", file_.name, rows_.size(), cause));
  }

  /// A reference such as AB7, or none for the next cell.
  void move_to(std::string_view reference) {
    std::size_t column = 0;
    for (const char c : reference) {
      if (!is_capital(c) || column > kMostSheetColumns) break;
      column = 26 * column + static_cast<std::size_t>(c - 'A' + 1);
    }
    if (column == 0) column = column_ + 1;
    if (rows_.empty() || column <= column_ || column > kMostSheetColumns)
      fail("a cell is out of place");
    column_ = column;
  }

  std::string value_of(std::string stored) const {
    if (stored.empty()) return stored;
    if (rows_.empty() || column_ <= rows_.back().width) fail("a cell is out of place");
    if (type_ == "b") return stored == "0" ? "FALSE" : "TRUE";
    if (type_ == "s") {
      const std::optional<std::uint64_t> place = to_whole(trimmed(stored));
      if (!place || *place >= strings_.size()) fail("a cell's text is missing");
      return strings_[*place];
    }
    // Numbers are stored with 17 digits, so that 0.1 is 0.10000000000000001, and 7 may be 7.0.
    const bool is_real = (type_.empty() || type_ == "n") && contains_any(stored, ".eE");
    const std::optional<double> real = is_real ? to_real(stored) : std::nullopt;
    return real ? fmt::format("{}", *real) : stored;
  }

  const PackedFile& file_;
  const std::vector<std::string>& strings_;
  std::vector<Row> rows_;
  std::string type_;
  /// Counted from 1.
  std::size_t column_ = 0;
  std::size_t width_ = 0;
  std::uint64_t bytes_ = 0;
};

bool is_named_for_edges(const std::string& sheet) {
  const std::string name = lower_case(sheet);
  return name.starts_with("edge") || name == "links" || name == "ties";
}

}  // namespace

Content sheet_as_csv(const Archive& workbook, const std::string& asked) {
  WorkbookIndex index;
  parse_member(workbook, std::string(kWorkbookMember), index);
  parse_member(workbook, "xl/_rels/workbook.xml.rels", index);
  SharedStrings shared;
  if (!index.strings_member.empty()) parse_member(workbook, index.strings_member, shared);

  // Unless one is asked for, only the visible sheets that hold something count.
  std::vector<std::string> names;
  std::map<std::string, std::string> csv_of;
  std::uint64_t held = 0;
  for (const auto& [name, id, is_hidden] : index.sheets) {
    if (asked.empty() ? !is_hidden : lower_case(name) == lower_case(asked)) {
      SheetCells cells(workbook.file(), shared.strings);
      parse_member(workbook, index.member_of[id], cells);
      csv_of[name] = cells.csv();
      workbook.file().check_size(held += csv_of[name].size());
    }
    if (!asked.empty() || !csv_of[name].empty()) names.push_back(name);
  }
  Content content{{}, "", "", true};
  content.part =
      choose_part(workbook.file().name, "sheet", names, asked, is_named_for_edges, content.notes);
  content.read = reader_of(std::move(csv_of[content.part]));
  return content;
}

}  // namespace menger
