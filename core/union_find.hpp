#pragma once

#include "menger/union_find.hpp"
