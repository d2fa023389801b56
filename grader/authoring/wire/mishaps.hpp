#pragma once

// The first release's name for this header.

#include "wire/failures.hpp"
