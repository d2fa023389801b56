#pragma once

namespace grader {

// Throws InputError for a file of the course folder that would be passed over, or that cannot
// replace the built-in file with the same path.
void require_sound_layout();

}  // namespace grader
