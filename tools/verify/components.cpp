#include "tools/verify/claim.hpp"

namespace menger {

std::string verify_components(const Claim& /*claim*/) { throw InputError("not built yet"); }

}  // namespace menger
