// GraphZeppelin's binary streams: a u32 of vertices and a u64 of records, and then each record as a
// u8 of its kind and two u32 vertices from 0, all in the host's byte order.
#include <fmt/format.h>

#include <cstring>

#include "formats/formats.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

constexpr std::size_t kZeppelinHeaderBytes = 12;
constexpr std::size_t kZeppelinRecordBytes = 9;
constexpr std::uint8_t kZeppelinDeletion = 1;
constexpr std::uint8_t kZeppelinQuery = 2;

template <class Number>
Number number_at(std::string_view bytes, std::size_t place) {
  Number number = 0;
  std::memcpy(&number, bytes.data() + place, sizeof number);
  return number;
}

struct ZeppelinRecord {
  explicit ZeppelinRecord(std::string_view bytes)
      : kind(number_at<std::uint8_t>(bytes, 0)),
        u(number_at<Vertex>(bytes, 1)),
        v(number_at<Vertex>(bytes, 5)) {}

  bool is_valid(Vertex n) const {
    return kind == kZeppelinQuery || (kind < kZeppelinQuery && u < n && v < n);
  }

  std::uint8_t kind;
  Vertex u;
  Vertex v;
};

}  // namespace

bool looks_like_zeppelin(std::string_view start) {
  if (start.size() < kZeppelinHeaderBytes) return false;
  const auto n = number_at<Vertex>(start, 0);
  const auto records = number_at<std::uint64_t>(start, sizeof n);
  start.remove_prefix(kZeppelinHeaderBytes);
  if (n == 0 || records > 2 * kMaxEdges || records < start.size() / kZeppelinRecordBytes)
    return false;
  if (records > 0 && start.size() < kZeppelinRecordBytes) return false;
  for (; start.size() >= kZeppelinRecordBytes; start.remove_prefix(kZeppelinRecordBytes)) {
    if (!ZeppelinRecord(start).is_valid(n)) return false;
  }
  return true;
}

void parse_zeppelin(TextInput& input, const ReadOptions& /*options*/, Collector& graph) {
  graph.describe({"zeppelin", "GraphZeppelin's binary stream (zeppelin)"});
  if (input.window().size() < kZeppelinHeaderBytes) input.fail("the header is cut short");
  const auto n = number_at<Vertex>(input.window(), 0);
  const auto promised = number_at<std::uint64_t>(input.window(), sizeof n);
  input.consume(kZeppelinHeaderBytes, 0);
  graph.declare_numbers(n, 0);
  do {
    while (input.window().size() >= kZeppelinRecordBytes) {
      const ZeppelinRecord record(input.window());
      input.consume(kZeppelinRecordBytes, 1);
      if (!record.is_valid(n)) {
        input.fail(fmt::format("the record {} {} {} is no update among {} vertices", record.kind,
                               record.u, record.v, n));
      }
      if (record.kind == kZeppelinQuery) continue;
      graph.add_update(record.u, record.v, Direction::none, record.kind == kZeppelinDeletion,
                       input.line_number());
    }
  } while (input.fill());
  require_promised(input, promised, input.line_number(), "updates");
  if (!input.window().empty()) input.fail("stray bytes follow the last update");
  graph.end_graph();
}

}  // namespace menger
