#include "tools/verify/claim.hpp"

namespace menger {

std::string verify_cut_pairs(const Claim& /*claim*/) { throw InputError("not built yet"); }

}  // namespace menger
