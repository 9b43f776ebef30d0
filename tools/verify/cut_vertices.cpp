#include "tools/verify/claim.hpp"

namespace menger {

std::string verify_cut_vertices(const Claim& /*claim*/) { throw InputError("not built yet"); }

}  // namespace menger
