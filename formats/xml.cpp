#include "formats/xml.hpp"

#include <expat.h>
#include <fmt/format.h>

#include <set>

#include "core/text.hpp"
#include "formats/formats.hpp"

namespace menger {
namespace {

std::string_view local_name(std::string_view element) {
  return element.substr(element.rfind(':') + 1);
}

class XmlParser {
 public:
  XmlParser(TextInput& input, XmlHandler& handler)
      : input_(input),
        handler_(handler),
        // The input has already undone the encoding that the file declares.
        xml_(XML_ParserCreate("UTF-8"), XML_ParserFree),
        lines_before_(input.line_number()) {
    if (!xml_) throw std::bad_alloc();
    XML_SetUserData(xml_.get(), this);
    handle_content();
    handle_entities();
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
    auto& parser = *static_cast<XmlParser*>(self);
    if (parser.fault_) return;
    try {
      handle(parser);
    } catch (...) {
      parser.fault_ = std::current_exception();
      XML_StopParser(parser.xml_.get(), XML_FALSE);
    }
  }

  void handle_content() {
    XML_SetElementHandler(
        xml_.get(),
        [](void* self, const char* name, const char** attributes) {
          guarded(self, [&](XmlParser& parser) { parser.open({local_name(name), attributes}); });
        },
        [](void* self, const char* name) {
          guarded(self, [&](XmlParser& parser) { parser.handler_.close(local_name(name)); });
        });
    XML_SetCharacterDataHandler(xml_.get(), [](void* self, const char* text, int size) {
      guarded(self, [&](XmlParser& parser) {
        parser.handler_.text({text, static_cast<std::size_t>(size)});
      });
    });
  }

  void handle_entities() {
    XML_SetEntityDeclHandler(
        xml_.get(), [](void* self, const char* name, int, const char* value, int, const char*,
                       const char*, const char*, const char*) {
          guarded(self, [&](XmlParser& parser) {
            if (value == nullptr) parser.refuse_entity(name);
            parser.own_entities_.emplace(name);
          });
        });
    XML_SetSkippedEntityHandler(xml_.get(), [](void* self, const char* name, int) {
      guarded(self, [&](XmlParser& parser) { parser.refuse_entity(name); });
    });
    // Under an external DTD, Expat drops an unknown entity in an attribute without a word. So the
    // tags of such a file are looked at as they are written.
    XML_SetNotStandaloneHandler(xml_.get(), [](void* self) {
      static_cast<XmlParser*>(self)->has_external_dtd_ = true;
      return 1;
    });
  }

  void check_entities_in_tag() {
    tag_.clear();
    XML_SetDefaultHandlerExpand(xml_.get(), [](void* self, const char* text, int size) {
      guarded(self,
              [&](XmlParser& parser) { parser.tag_.append(text, static_cast<std::size_t>(size)); });
    });
    XML_DefaultCurrent(xml_.get());
    XML_SetDefaultHandlerExpand(xml_.get(), nullptr);
    for (auto at = tag_.find('&'); at != std::string::npos; at = tag_.find('&', at + 1)) {
      const std::string name = tag_.substr(at + 1, tag_.find(';', at) - at - 1);
      if (!name.starts_with('#') && !own_entities_.contains(name)) refuse_entity(name);
    }
  }

  [[noreturn]] void refuse_entity(std::string_view name) {
    follow_line();
    input_.fail(fmt::format("the entity {} is external, and is never loaded; put its text in place",
                            quoted_text(name)));
  }

  void open(const XmlElement& element) {
    follow_line();
    if (has_external_dtd_) check_entities_in_tag();
    if (element.name == "include" && !element["href"].empty()) {
      input_.fail("the XML includes another file, which is never loaded; put its text in place");
    }
    handler_.open(element);
  }

  void follow_line() {
    input_.consume(0, lines_before_ + XML_GetCurrentLineNumber(xml_.get()) - input_.line_number());
  }

  [[noreturn]] void fail_on_xml() {
    follow_line();
    const XML_Error code = XML_GetErrorCode(xml_.get());
    std::string_view hint;
    if (code == XML_ERROR_NO_ELEMENTS || code == XML_ERROR_UNCLOSED_TOKEN) {
      hint = "; is the file truncated?";
    } else if (code == XML_ERROR_UNKNOWN_ENCODING || code == XML_ERROR_INVALID_TOKEN) {
      hint = "; if it is not UTF-8, give its --encoding";
    }
    input_.fail(fmt::format("bad XML: {}{}", XML_ErrorString(code), hint));
  }

  TextInput& input_;
  XmlHandler& handler_;
  std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> xml_;
  std::uint64_t lines_before_;
  std::exception_ptr fault_;
  bool has_external_dtd_ = false;
  std::set<std::string> own_entities_{"amp", "apos", "gt", "lt", "quot"};
  std::string tag_;
};

/// Passes everything to the handler for the root's vocabulary.
class GraphXmlHandler final : public XmlHandler {
 public:
  GraphXmlHandler(const TextInput& input, Collector& graph) : input_(input), graph_(graph) {}

  void open(const XmlElement& element) override {
    if (!chosen_) choose(element.name);
    chosen_->open(element);
  }
  void close(std::string_view name) override { chosen_->close(name); }
  void text(std::string_view piece) override { chosen_->text(piece); }

 private:
  void choose(std::string_view root) {
    if (root != "graphml" && root != "gexf") {
      const std::string kind = root == "graph" ? "XGMML" : quoted_text(root);
      input_.fail(fmt::format("the XML is {}, not GraphML or GEXF", kind));
    }
    graph_.describe({std::string(root), root == "gexf" ? "GEXF (gexf)" : "GraphML (graphml)"});
    chosen_ = root == "gexf" ? gexf_handler(input_, graph_) : graphml_handler(input_, graph_);
  }

  const TextInput& input_;
  Collector& graph_;
  std::unique_ptr<XmlHandler> chosen_;
};

}  // namespace

std::string_view XmlElement::in_any_namespace(std::string_view attribute) const {
  for (const char** pair = attributes; *pair != nullptr; pair += 2) {
    if (attribute == local_name(pair[0])) return pair[1];
  }
  return {};
}

std::string_view XmlElement::operator[](std::string_view attribute) const {
  for (const char** pair = attributes; *pair != nullptr; pair += 2) {
    if (attribute == pair[0]) return pair[1];
  }
  return {};
}

void parse_xml_with(TextInput& input, XmlHandler& handler) { XmlParser(input, handler).parse(); }

void parse_xml(TextInput& input, const ReadOptions& /*options*/, Collector& graph) {
  GraphXmlHandler handler(input, graph);
  parse_xml_with(input, handler);
}

}  // namespace menger
