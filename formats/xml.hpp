// XML, through Expat. Nothing outside the file is ever loaded.
#pragma once

#include <memory>

#include "formats/collector.hpp"

namespace menger {

struct XmlElement {
  /// Without its namespace prefix.
  std::string_view name;
  /// Names and values in turn, and then null.
  const char** attributes;

  /// Empty if it is absent.
  std::string_view operator[](std::string_view attribute) const;
  /// The attribute that has this name after a prefix, as "r:id" has "id".
  std::string_view in_any_namespace(std::string_view attribute) const;
};

/// Takes the elements of one vocabulary, its root included.
class XmlHandler {
 public:
  virtual ~XmlHandler() = default;
  virtual void open(const XmlElement& element) = 0;
  virtual void close(std::string_view name) = 0;
  virtual void text(std::string_view /*piece*/) {}
};

void parse_xml_with(TextInput& input, XmlHandler& handler);

std::unique_ptr<XmlHandler> graphml_handler(const TextInput& input, Collector& graph);
std::unique_ptr<XmlHandler> gexf_handler(const TextInput& input, Collector& graph);

}  // namespace menger
