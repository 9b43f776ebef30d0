#include "protocols/wire/setup.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "formats/collector.hpp"
#include "formats/named_subgraph.hpp"
#include "protocols/menger.pb.h"

namespace menger {
namespace {

wire::Setup parse_setup(const std::string& bytes) {
  wire::Setup setup;
  if (!setup.ParseFromString(bytes)) throw PeerError("the set-up is malformed");
  return setup;
}

}  // namespace

void to_wire(const Agreement& agreement, wire::Setup& setup) {
  for (Vertex v = 0; v < agreement.names.size(); ++v) {
    setup.mutable_names()->append(agreement.names[v]).push_back('\n');
  }
  for (const auto& [name, values] : agreement.options.values()) {
    wire::Option& option = *setup.add_options();
    option.set_name(name);
    for (const std::string& value : values) option.add_values(value);
  }
}

Agreement from_wire(const wire::Setup& setup) {
  if (std::ranges::count(setup.names(), '\n') > kMaxVertices) {
    throw PeerError("the set-up names too many vertices");
  }
  std::vector<std::string> names;
  for (std::string_view rest = setup.names(); !rest.empty();) {
    const std::size_t length = rest.find('\n');
    if (length == 0 || length > kMaxNameBytes || !is_utf8(rest.substr(0, length))) {
      throw PeerError("the set-up holds an invalid vertex name");
    }
    names.emplace_back(rest.substr(0, length));
    rest.remove_prefix(length + 1);
  }
  Agreement agreement{VertexNames(std::move(names)), {}};
  for (const wire::Option& option : setup.options()) {
    if (std::ranges::find(kSharedOptions, option.name()) == kSharedOptions.end()) {
      throw PeerError("the set-up holds the unknown option " + quoted_text(option.name()));
    }
    for (const std::string& value : option.values()) agreement.options.add(option.name(), value);
  }
  return agreement;
}

std::string serialised(const Agreement& agreement) {
  wire::Setup setup;
  to_wire(agreement, setup);
  return setup.SerializeAsString();
}

Agreement parse_agreement(const std::string& bytes) { return from_wire(parse_setup(bytes)); }

Agreement agree(Role role, const Agreement& own, Link& link, std::uint64_t& setup_bytes) {
  const bool is_alice = role == Role::alice;
  wire::Setup sent;
  to_wire(own, sent);
  sent.set_is_alice(is_alice);
  if (is_alice && !own.options.has("seed")) sent.set_spare_seed(fresh_seed());
  const std::string bytes = sent.SerializeAsString();
  link.send({"", {bytes, 8 * bytes.size()}});
  const Message reply = link.receive();
  setup_bytes += bytes.size() + reply.bits.bytes.size();
  if (!reply.phase.empty()) throw PeerError("the peer skipped the set-up");

  const wire::Setup heard = parse_setup(reply.bits.bytes);
  if (heard.is_alice() == is_alice) {
    throw InputError(
        fmt::format("both parties are {}; one must be {}", name_of(role), name_of(other(role))));
  }
  const Agreement theirs = from_wire(heard);
  Agreement agreed{united_names(own.names, theirs.names),
                   is_alice ? merge_options(own.options, theirs.options)
                            : merge_options(theirs.options, own.options)};
  if (!agreed.options.has("seed")) {
    agreed.options.set("seed", std::to_string((is_alice ? sent : heard).spare_seed()));
  }
  return agreed;
}

}  // namespace menger
