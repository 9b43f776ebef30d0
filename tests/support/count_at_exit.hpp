// The coverage build includes this everywhere. A forked party or worker ends by `_exit`, which
// would lose its counts of lines. tests/python/conftest.py does the same for Python's forks.
#pragma once

#include <unistd.h>

extern "C" void __gcov_dump();

#define _exit(status) (__gcov_dump(), _exit(status))
