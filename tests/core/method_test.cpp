#include "core/method.hpp"

#include <array>

#include "menger/error.hpp"
#include "tests/support/testing.hpp"

namespace menger::testing {

TEST_CASE("a user's method replaces a later built-in, and never a reserved one") {
  constexpr std::array<std::string_view, 1> kReserved{"old"};
  MethodTable<int> table{{{"old", "released"}, 1}, {{"new", "added later"}, 2}};
  table.add_own({own_method("new"), 3}, kReserved);
  table.add_own({own_method("mine"), 4}, kReserved);
  CHECK_THROWS_AS(table.add_own({own_method("old"), 5}, kReserved), InputError);

  CHECK(table.names() == std::vector<std::string_view>{"old", "new", "mine"});
  CHECK(table.info("new").help == own_method("new").help);
  CHECK(std::array{table["old"], table["new"], table["mine"]} == std::array{1, 3, 4});
}

}  // namespace menger::testing
