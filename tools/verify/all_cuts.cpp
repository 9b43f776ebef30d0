#include "tools/verify/claim.hpp"

namespace menger {

std::string verify_all_cuts(const Claim& /*claim*/) { throw InputError("not built yet"); }

}  // namespace menger
