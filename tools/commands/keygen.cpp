#include "core/text.hpp"
#include "protocols/net/keys.hpp"
#include "tools/flags/flags.hpp"
#include "tools/reports/report.hpp"

namespace menger {
namespace {

int keygen(const Invocation& call) {
  const std::string name = call.options.text("name", "menger");
  write_key_pair(name + ".key", name + ".pub");
  Report report(call);
  report.field("secret_key_file", name + ".key");
  report.field("public_key_file", name + ".pub");
  report.line("secret key", printable(name) + ".key, for your --key; it stays on this host");
  report.line("public key", printable(name) + ".pub, for the other party's --peer-key");
  return report.print();
}

}  // namespace

Command keygen_command() {
  return {"keygen",
          "Make one party's key pair, for running on two hosts",
          "menger keygen alice",
          {{{"name", "NAME", "Writes NAME.key and NAME.pub (menger)", Flag::Kind::positional},
            json_flag()}},
          keygen};
}

}  // namespace menger
