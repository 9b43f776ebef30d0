#include "tools/verify/claim.hpp"

namespace menger {

std::string verify_matching(const Claim& /*claim*/) { throw InputError("not built yet"); }

}  // namespace menger
