// GraphML, through Expat. A vertex is named by its id, and nested graphs are flattened.
#include <expat.h>

#include "formats/declared_vertices.hpp"
#include "formats/formats.hpp"

namespace menger {
namespace {

std::string_view local_name(std::string_view element) {
  return element.substr(element.rfind(':') + 1);
}

std::string_view attribute(const char** attributes, std::string_view name) {
  for (; *attributes != nullptr; attributes += 2) {
    if (name == attributes[0]) return attributes[1];
  }
  return {};
}

class GraphmlParser {
 public:
  GraphmlParser(TextInput& input, Collector& graph)
      : input_(input),
        graph_(graph),
        vertices_(input, graph),
        // After transcoding, the encoding that the file declares no longer holds.
        xml_(XML_ParserCreate(input.was_transcoded() ? "UTF-8" : nullptr), XML_ParserFree),
        lines_before_(input.line_number()) {
    if (!xml_) throw std::bad_alloc();
    XML_SetUserData(xml_.get(), this);
    XML_SetElementHandler(
        xml_.get(),
        [](void* self, const char* name, const char** attributes) {
          guarded(self, [&](GraphmlParser& parser) { parser.open(local_name(name), attributes); });
        },
        [](void* self, const char* name) {
          guarded(self, [&](GraphmlParser& parser) { parser.close(local_name(name)); });
        });
  }

  void parse() {
    // XML allows nothing before its declaration, but editors put blank lines there.
    const std::string_view blanks =
        input_.window().substr(0, input_.window().find_first_not_of(" \t\r\n"));
    lines_before_ += static_cast<std::uint64_t>(std::ranges::count(blanks, '\n'));
    input_.consume(blanks.size(), 0);
    do {
      const std::string_view text = input_.window();
      const XML_Status status = XML_Parse(xml_.get(), text.data(), static_cast<int>(text.size()),
                                          input_.window_reaches_end() ? 1 : 0);
      if (fault_) std::rethrow_exception(fault_);
      if (status != XML_STATUS_OK) fail_on_xml();
      input_.consume(text.size(), 0);
    } while (input_.fill());
  }

 private:
  /// Exceptions must not pass through Expat's C frames.
  template <class Handle>
  static void guarded(void* self, Handle handle) {
    auto& parser = *static_cast<GraphmlParser*>(self);
    if (parser.fault_) return;
    try {
      parser.follow_line();
      handle(parser);
    } catch (...) {
      parser.fault_ = std::current_exception();
      XML_StopParser(parser.xml_.get(), XML_FALSE);
    }
  }

  void follow_line() {
    input_.consume(0, lines_before_ + XML_GetCurrentLineNumber(xml_.get()) - input_.line_number());
  }

  [[noreturn]] void fail_on_xml() {
    follow_line();
    const XML_Error code = XML_GetErrorCode(xml_.get());
    const bool ends_early = code == XML_ERROR_NO_ELEMENTS || code == XML_ERROR_UNCLOSED_TOKEN;
    const bool may_be_encoding =
        code == XML_ERROR_UNKNOWN_ENCODING || code == XML_ERROR_INVALID_TOKEN;
    input_.fail(fmt::format("bad XML: {}{}", XML_ErrorString(code),
                            ends_early        ? "; is the file truncated?"
                            : may_be_encoding ? "; if it is not UTF-8, give its --encoding"
                                              : ""));
  }

  void open(std::string_view name, const char** attributes) {
    if (!std::exchange(has_root_, true) && name != "graphml") {
      input_.fail(fmt::format("the XML is {}, not GraphML", quoted_text(name)));
    }
    // Data may hold any XML, with elements of the same names.
    if (name == "data" || name == "default") ++data_depth_;
    if (data_depth_ > 0) return;
    if (name == "graph") ++graph_depth_;
    if (name == "hyperedge") input_.fail("hyperedges are not supported");
    if (attribute(attributes, "edgedefault") == "directed" ||
        attribute(attributes, "directed") == "true") {
      graph_.note_arcs();
    }
    if (name != "node" && name != "edge") return;
    if (graph_depth_ == 0) input_.fail("a node or edge stands outside every graph");
    if (name == "node") return vertices_.declare(attribute(attributes, "id"));
    vertices_.add_edge(attribute(attributes, "source"), attribute(attributes, "target"));
  }

  void close(std::string_view name) {
    if (name == "data" || name == "default") --data_depth_;
    if (name == "graph" && data_depth_ == 0 && --graph_depth_ == 0) vertices_.end_graph();
  }

  TextInput& input_;
  Collector& graph_;
  DeclaredVertices vertices_;
  std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> xml_;
  std::uint64_t lines_before_;
  std::exception_ptr fault_;
  bool has_root_ = false;
  std::uint64_t data_depth_ = 0;
  std::uint64_t graph_depth_ = 0;
};

}  // namespace

void parse_graphml(TextInput& input, const ReadOptions& /*options*/, Collector& graph) {
  GraphmlParser(input, graph).parse();
}

}  // namespace menger
