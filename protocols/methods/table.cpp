#include <array>

#include "protocols/methods/methods.hpp"

namespace menger {

ProtocolTable protocol_table(const Extensions& extensions) {
  const auto run_stream = [&extensions](const Party& party, const Settings& settings) {
    return run_stream_protocol(party, settings, extensions.algorithms);
  };
  ProtocolTable table{
      {{"auto", "whichever should take the fewest bits", kAllCuts, {}, {"guarantee"}},
       run_automatic},
      {{"adaptive",
        "sketch, after cheap tests rule out most vertices",
        kAllCuts,
        kGlobalAndSinkCuts,
        {"guarantee"}},
       run_adaptive},
      {{"sketch",
        "Algorithm 3 of Blikstad et al.",
        kAllCuts,
        kGlobalAndSinkCuts,
        {"threshold", "samples", "constants", "guarantee"}},
       run_sketch},
      {{"certificate", "a sparse certificate"}, run_certificate},
      {{"grow", "sparse certificates for a doubling k"}, run_grow},
      {{"send-all", "all edges of the party with fewer"}, run_send_all},
      {{std::string(kStreamProtocol), "a streaming algorithm, whose state is sent in each pass"},
       run_stream},
      {{"lazy", "requests only edges that cross candidate cuts"}, run_lazy},
      {{"spectral",
        "sampling, narrowed by the eigenvalues of one share",
        kAllCuts,
        kGlobalAndSinkCuts,
        {"guarantee"}},
       run_spectral},
      {{"cutting-plane",
        "s-t cuts by Vaidya's cutting plane method",
        {Problem::st_cut},
        {},
        {"guarantee"}},
       run_cutting_plane_protocol}};
  constexpr std::array<std::string_view, 9> kReserved{"auto",        "adaptive", "sketch",
                                                      "certificate", "send-all", "stream",
                                                      "lazy",        "spectral", "cutting-plane"};
  for (const auto& own : extensions.protocols) {
    table.add_own({own_method(own.first),
                   [&own](const Party& party, const Settings& /*settings*/) {
                     return Outcome{own.first, own.second(party)};
                   }},
                  kReserved);
  }
  return table;
}

}  // namespace menger
